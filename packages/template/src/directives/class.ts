import type { Directive } from './directive';
import { collectEntries, dropIfEmpty } from './entries';

// How many sources want each class of an element. A class that was there before counts as one for good.
const claims = new WeakMap<Element, Map<string, number>>();

const LISTED = {};

function toggle(element: Element, name: string, on: boolean): void {
  element.classList.toggle(name, on);
  if (!on) dropIfEmpty(element, 'class');
}

function claim(element: Element, name: string, change: 1 | -1): void {
  if (!claims.has(element)) claims.set(element, new Map());
  const counts = claims.get(element)!;
  const count = (counts.get(name) ?? +(change > 0 && element.classList.contains(name))) + change;
  if (count > 0) counts.set(name, count);
  else counts.delete(name);
  toggle(element, name, count > 0);
}

function words(text: string): string[] {
  return text.match(/\S+/g) || [];
}

/** Gives `element` the classes that `value` names, in place of those that this source gave it `before`. */
export function updateClasses(element: Element, value: unknown, before: string[] = []): string[] {
  const wanted: string[] = [];
  collectEntries(value, (text, entries) => entries.set(text, LISTED)).forEach((on, names) => {
    for (const name of words(names)) {
      // A condition decides about its class, even if the server rendered the element with it.
      if (on !== LISTED && !claims.get(element)?.has(name)) element.classList.remove(name);
      if (on && !wanted.includes(name)) wanted.push(name);
    }
  });
  for (const name of wanted) if (!before.includes(name)) claim(element, name, 1);
  for (const name of before) if (!wanted.includes(name)) claim(element, name, -1);
  return wanted;
}

export const classes: Directive = ({ element: template, argument, modifiers }) => {
  if (!argument) return { update: updateClasses, repeatable: true };
  // A class such as `p-0.5` has no modifiers.
  const name = [argument, ...modifiers].join('.');
  template.classList.remove(name);
  dropIfEmpty(template, 'class');
  const isShared = ['x:class', 'x:attr', 'x:attr:class'].some((source) => template.hasAttribute(source));
  return {
    repeatable: true,
    update(element, value, wasOn) {
      if (!value === !wasOn) return wasOn;
      if (isShared) claim(element, name, value ? 1 : -1);
      else toggle(element, name, !!value);
      return !!value;
    },
  };
};
