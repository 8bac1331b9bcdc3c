// What may follow a directive's name. The run time and the tools both decide with these, so they need no DOM.
import { camelCase } from '../markup';
import { suggest } from '../suggest';
import { DELAY } from './debounce';

export const HELD_KEYS = ['ctrl', 'shift', 'alt', 'meta'] as const;
export const EVENT_MODIFIERS = [
  'prevent',
  'stop',
  'self',
  'once',
  'capture',
  'passive',
  'window',
  'document',
  'outside',
  'debounce',
  'camel',
] as const;
export const MODEL_MODIFIERS = ['trim', 'number', 'lazy', 'debounce'] as const;

/** The event that `x:on:argument.modifiers` listens to, and the keys that it waits for. Throws at a slip. */
export function readEvent(argument: string, modifiers: string[]): { type: string; keys: string[] } {
  if (!argument) throw new Error('The event has no name. Write x:on:click, for example.');
  const known: string[] = [...EVENT_MODIFIERS, ...HELD_KEYS];
  const others = modifiers.filter(
    (modifier) => !known.includes(modifier) && !(modifiers.includes('debounce') && DELAY.test(modifier)),
  );
  const keys = /^key(down|up|press)$/.test(argument) ? others : [];
  for (const modifier of others) {
    // Short key names, such as `home` and `left`, are too near to modifiers to be taken for slips.
    const hint = (!keys.length || modifier.length > 5) && suggest(modifier, known);
    if (hint) throw new Error(`There is no modifier "${modifier}". ${hint}`);
  }
  // What is neither a modifier nor a key belongs to the name, as in `shown.bs.modal`.
  const written = [argument, ...(keys.length ? [] : others)].join('.');
  return { type: modifiers.includes('camel') ? camelCase(written) : written, keys };
}

/** Throws unless `x:model` can bind an element with this tag and `type` attribute. */
export function requireControl(tag: string, type: string | null | undefined): void {
  if (!/^(input|textarea|select)$/.test(tag) || type === 'file') {
    throw new Error(
      'This element has no value to bind. Use an <input> other than a file, a <textarea> or a <select>.',
    );
  }
}
