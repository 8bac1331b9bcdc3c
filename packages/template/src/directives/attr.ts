import { restoring } from '../blocks/mending/restoring';
import { parseMarkup } from '../markup';
import { native } from '../native';
import { setBoundValue } from './bound-values';
import { updateClasses } from './class';
import { followOptions, isControl, keepingValue, writeValue } from './control-values';
import type { Directive } from './directive';
import { collectEntries } from './entries';
import { noteOutput } from './output';
import { refuseUnsafe } from './safety';
import { updateStyles } from './style';

/** Attributes for which "false" is a value, and not the same as being absent. */
const SPELLS_BOOLEANS = /^(aria-|(draggable|spellcheck|contenteditable|value)$)/i;

function toAttribute(name: string, value: unknown): string | null {
  if (value == null) return null;
  if (typeof value !== 'boolean' || SPELLS_BOOLEANS.test(name) || (value && name.startsWith('data-')))
    return String(value);
  return value ? '' : null;
}

/** These attributes give only a default, which no longer shows once the user has touched the control. */
function syncProperty(element: Element, name: string, text: string | null): void {
  const control = element as unknown as Record<string, unknown>;
  if (name === 'value' && isControl(element)) writeValue(element, text ?? '');
  else if (
    /^(checked|selected|muted)$/.test(name) &&
    /^(input|option|audio|video)$/.test(element.localName)
  ) {
    control[name] = text !== null;
  }
}

function updateAttribute(
  element: Element,
  name: string,
  value: unknown,
  memo: unknown,
  trustsMemo?: boolean,
): unknown {
  if (name === 'class') return updateClasses(element, value, memo as never);
  if (name === 'style') return updateStyles(element, value, memo as never);
  // `0` and `''` switch a boolean attribute off, as they would its property.
  const isFlag =
    !value && /^(disabled|checked|selected|required|readonly|hidden|open|multiple|muted)$/.test(name);
  const text = isFlag ? null : toAttribute(name, value);
  if (name === 'value') setBoundValue(element, value);
  const own = native(element);
  if (text === memo && (trustsMemo || text === own.getAttribute(name))) return text;
  try {
    if (text !== null) refuseUnsafe(name, text);
  } catch (error) {
    // A link must not keep the address of the data before.
    own.removeAttribute(name);
    throw error;
  }
  keepingValue(element, name, () => {
    if (text === null) own.removeAttribute(name);
    else if (name.startsWith('xlink:')) own.setAttributeNS('http://www.w3.org/1999/xlink', name, text);
    else if (own.getAttribute(name) !== text) own.setAttribute(name, text);
  });
  syncProperty(element, name, text);
  return text;
}

function updateAttributes(element: Element, value: unknown, memos: Map<string, unknown>): void {
  const entries = collectEntries(value, () => {
    throw new TypeError('Expected an object of attributes. Write x:attr:name for a single one.');
  });
  const errors: unknown[] = [];
  for (const name of new Set([...memos.keys(), ...entries.keys()])) {
    const memo = memos.get(name);
    memos.delete(name);
    if (!/^(class|style)$/.test(name))
      noteOutput(
        element,
        'attribute',
        name,
        entries.has(name) ? native(element).getAttribute(name) : undefined,
      );
    try {
      // An unchanged attribute may be the user's by now, as `open` on <details>.
      const next = updateAttribute(element, name, entries.get(name), memo, !restoring);
      if (entries.has(name)) memos.set(name, next);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
}

/** In HTML that the browser parsed, `viewBox` has lost its capital. The parser knows which SVG names have one. */
function restoreSvgCase(name: string): string {
  return /^[a-z]+$/.test(name)
    ? parseMarkup(`<g ${name}/>`, true).firstElementChild!.attributes[0].name
    : name;
}

export const attr: Directive = ({ element: template, argument }) => {
  const name = native(template).namespaceURI!.endsWith('svg') ? restoreSvgCase(argument) : argument;
  // Kept apart from the return value, which a refused entry would lose.
  const memos = new WeakMap<Element, Map<string, unknown>>();
  return {
    repeatable: true,
    mount: template.localName === 'select' && (!name || name === 'value') ? followOptions : undefined,
    update(element, value, memo) {
      if (name) return updateAttribute(element, name, value, memo);
      if (!memos.has(element)) memos.set(element, new Map());
      updateAttributes(element, value, memos.get(element)!);
    },
  };
};
