// What may follow a directive's name. The run time and the tools both decide with these, so they need no DOM.
import { own } from '../expression/operators';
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
  'exact',
] as const;
export const MODEL_MODIFIERS = ['trim', 'number', 'lazy', 'debounce'] as const;

/** In the order of `event.button`. */
export const MOUSE_BUTTONS = ['left', 'middle', 'right'] as const;

const KEY_EVENT = /^key(down|up|press)$/;
const MOUSE_EVENT = /^((dbl|aux)?click|contextmenu|(mouse|pointer)(down|up|move|enter|leave|over|out))$/;
/** What Vue and Alpine have and we do not. Taken for a key or a part of the name, it would never match. */
const FOREIGN_MODIFIERS: Record<string, string> = {
  away: 'Write .outside.',
  cmd: 'Write .meta.',
  super: 'Write .meta.',
  throttle: 'Use .debounce, or limit the rate in the handler.',
  native: "Leave it out: every listener is the element's own.",
  dot: 'Write the dots themselves.',
};

export interface EventFilter {
  type: string;
  keys: string[];
  /** The values of `event.button` that count, or none for all. */
  buttons: number[];
}

/** The event that `x:on:argument.modifiers` listens to, and what it waits for. Throws at a slip. */
export function readEvent(argument: string, modifiers: string[]): EventFilter {
  if (!argument) throw new Error('The event has no name. Write x:on:click, for example.');
  const [isKey, isMouse] = [KEY_EVENT.test(argument), MOUSE_EVENT.test(argument)];
  const known: string[] = [...EVENT_MODIFIERS, ...HELD_KEYS, ...(isMouse ? MOUSE_BUTTONS : [])];
  const others = modifiers.filter(
    (modifier) => !known.includes(modifier) && !(modifiers.includes('debounce') && DELAY.test(modifier)),
  );
  // A library's event, such as `modal.exit`, is no slip for `exact`.
  const likely = known.filter((modifier) => isKey || isMouse || modifier !== 'exact');
  for (const modifier of others) {
    const hint =
      own(FOREIGN_MODIFIERS, modifier) ||
      // Short key names, such as `home` and `left`, and the parts of `close.bs.alert` are no slips.
      ((isKey ? modifier.length > 5 : others.length === 1) && suggest(modifier, likely)) ||
      (isKey && /^\d\d/.test(modifier) && "Write the key's name, such as .enter.") ||
      (isMouse && others.length === 1 && `${argument} has ${[...MOUSE_BUTTONS, ...HELD_KEYS].join(', ')}.`);
    if (hint) throw new Error(`There is no modifier "${modifier}". ${hint}`);
  }
  const buttons = isMouse ? [0, 1, 2].filter((button) => modifiers.includes(MOUSE_BUTTONS[button])) : [];
  // Only the main button clicks.
  if (argument === 'click' && buttons.includes(2)) return { type: 'contextmenu', keys: [], buttons: [] };
  if (argument === 'click' && buttons.includes(1)) return { type: 'mouseup', keys: [], buttons };
  // What is neither a modifier nor a key belongs to the name, as in `shown.bs.modal`.
  const written = [argument, ...(isKey ? [] : others)].join('.');
  return {
    type: modifiers.includes('camel') ? camelCase(written) : written,
    keys: isKey ? others : [],
    buttons,
  };
}

/** Throws unless `x:model` can bind an element with this tag and `type` attribute. */
export function requireControl(tag: string, type: string | null | undefined): void {
  if (!/^(input|textarea|select)$/.test(tag) || type === 'file') {
    throw new Error(
      'This element has no value to bind. Use an <input> other than a file, a <textarea> or a <select>.',
    );
  }
}
