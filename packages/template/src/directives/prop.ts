import { camelCase, restoreCase } from '../markup';
import { setBoundValue } from './bound-values';
import type { Directive } from './directive';
import { refuseUnsafe } from './safety';

/** A component may call its properties anything, such as `data` or `online`. The browser interprets only its own. */
function isBuiltIn(element: Element, name: string): boolean {
  return name in (element.localName.includes('-') ? HTMLElement.prototype : Object.getPrototypeOf(element));
}

export const prop: Directive<[unknown]> = ({ argument }) => {
  if (!argument) throw new Error('The property has no name. Write x:prop:name.');
  const written = camelCase(argument);
  return {
    update(element, value, shown) {
      if (shown && shown[0] === value) return shown;
      const name = restoreCase(element, written);
      const target = element as unknown as Record<string, unknown>;
      const builtIn = isBuiltIn(element, name);
      const isHandler = name.startsWith('on') && (value == null || typeof value === 'function');
      if (builtIn && !isHandler) refuseUnsafe(name, value);
      if (name === 'value') setBoundValue(element, value);
      // The browser would write "undefined" into a text property.
      target[name] = builtIn && typeof target[name] === 'string' ? (value ?? '') : value;
      return [value];
    },
  };
};
