import { restoring } from '../blocks/mending/restoring';
import { requireShowable } from '../expression/shown';
import { native } from '../native';
import type { Directive } from './directive';

/** Null is nothing, and an object that has no text of its own is JSON. */
export function toText(value: unknown): string {
  if (typeof value !== 'object' || !value) return String(requireShowable(value) ?? '');
  const ownText = typeof value.toString === 'function' && !Array.isArray(value) && String(value);
  return ownText === false || ownText.startsWith('[object ') ? JSON.stringify(value) : ownText;
}

function update(node: Element, value: unknown, shown: string | undefined): string {
  const content = toText(value);
  const element = native(node);
  if (content === (restoring ? element.textContent : shown)) return content;
  const child = element.firstChild;
  if (!content || child?.nodeType !== 3 || child.nextSibling) element.textContent = content;
  else (child as Text).data = content;
  return content;
}

export const text: Directive<string> = () => ({ update, repeatable: true, ownsContent: true });
