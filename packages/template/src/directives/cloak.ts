import { native } from '../native';
import type { Directive } from './directive';

export const cloak: Directive = ({ element }) => native(element).removeAttribute('x:cloak');
