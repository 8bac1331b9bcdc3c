import { requireShowable } from '../expression/shown';
import { attr } from './attr';
import type { Directive } from './directive';
import { collectEntries } from './entries';
import { markup } from './html';

/** `x:model` takes a `value` as it is, and a handler's attribute has a refusal of its own. */
const TAKES_FUNCTION = /^(on|value$)/i;

function requireShowableEntry(value: unknown, name: string): void {
  if (typeof value === 'function' && !TAKES_FUNCTION.test(name)) requireShowable(value);
}

/** Makes a directive that turns its value into text, or each entry of an object, refuse a function. */
function showingText(directive: Directive): Directive {
  return (attribute) => {
    const behavior = directive(attribute)!;
    const { argument } = attribute;
    return {
      ...behavior,
      update(element, value, memo) {
        requireShowableEntry(value, argument);
        if (!argument) collectEntries(value, () => {}).forEach(requireShowableEntry);
        return behavior.update!(element, value, memo);
      },
    };
  };
}

export const showingAttr = /* @__PURE__ */ showingText(attr);
export const showingMarkup = /* @__PURE__ */ showingText(markup);
