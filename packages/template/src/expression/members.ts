import { Signal } from '@vitrine/reactivity';
import type { Evaluate, Frame, Operand, Place, Reference } from './types';

export type Dictionary = Record<PropertyKey, unknown>;

export function unwrap(value: unknown): unknown {
  return value instanceof Signal ? value.value : value;
}

/** Converts a key once, so that what is checked is what is used. */
export function safeKey(value: unknown): PropertyKey {
  if (typeof value === 'number' || typeof value === 'symbol') return value;
  const key = String(value);
  if (/^(constructor|__(proto|(define|lookup)[GS]etter)__)$/.test(key)) {
    throw new TypeError(`"${key}" is out of reach in a template. Use a method of the state.`);
  }
  return key;
}

export function getMember(owner: unknown, key: PropertyKey): unknown {
  return unwrap((owner as Dictionary)[key]);
}

/** Reading through null gives `undefined`. A signal is read as its value, with or without `.value`. */
export function member(object: Operand, key: string | Evaluate): Operand {
  const outer = object.place;
  const owner: Evaluate =
    key === 'value' && outer?.get === getMember
      ? (frame) => (outer.owner(frame) as Dictionary | undefined)?.[outer.key(frame)]
      : object;
  const place: Place = {
    owner,
    key: typeof key === 'string' ? () => key : (frame) => safeKey(key(frame)),
    get: getMember,
  };
  const read: Operand = (frame) => {
    const value = owner(frame);
    return value == null ? undefined : getMember(value, place.key(frame));
  };
  read.place = place;
  if (typeof key === 'string') read.origin = object.origin;
  return read;
}

export function referenceTo(owner: unknown, key: PropertyKey, get = getMember): Reference {
  if (owner == null)
    throw new TypeError(`Cannot set "${String(key)}" of ${owner}. Give its owner a value first.`);
  return {
    get: () => get(owner, key),
    set(value) {
      const current = (owner as Dictionary)[key];
      if (current instanceof Signal) current.value = value;
      else (owner as Dictionary)[key] = value;
    },
  };
}

export function reference(place: Place, frame: Frame): Reference {
  return referenceTo(place.owner(frame), place.key(frame), place.get);
}

let skipped = false;

/** Stands for a call that is not made. */
export function skipCall(): undefined {
  skipped = true;
}

export function wasSkipped(): boolean {
  return skipped;
}

export function invoke(
  receiver: unknown,
  key: PropertyKey | undefined,
  method: unknown,
  args: unknown[],
): unknown {
  if (typeof method !== 'function')
    throw new TypeError(`"${String(key ?? method)}" is not a function. Check its name and its value.`);
  const result = Reflect.apply(method, receiver, args);
  skipped = false;
  return result;
}

/** A call is skipped, with the rest of its chain, when its receiver is null or `?.` finds no function. */
export function call(
  callee: Operand,
  readArguments: (frame: Frame) => unknown[],
  optional?: boolean,
): Operand {
  const { place } = callee;
  const read: Operand = (frame) => {
    const receiver = place ? place.owner(frame) : frame.state;
    if (receiver == null) return skipCall();
    const key = place?.key(frame);
    const method = place ? place.get(receiver, key!) : callee(frame);
    if (method == null && (optional || (skipped && callee.operator === '()'))) return skipCall();
    return invoke(receiver, key, method, readArguments(frame));
  };
  read.operator = '()';
  return read;
}
