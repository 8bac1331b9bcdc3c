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

function getMember(owner: unknown, key: PropertyKey): unknown {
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

export function reference(place: Place, frame: Frame): Reference {
  const owner = place.owner(frame) as Dictionary;
  const key = place.key(frame);
  if (owner == null)
    throw new TypeError(`Cannot set "${String(key)}" of ${owner}. Give its owner a value first.`);
  return {
    get: () => place.get(owner, key),
    set(value) {
      const current = owner[key];
      if (current instanceof Signal) current.value = value;
      else owner[key] = value;
    },
  };
}

let skipped = false;

/** A call is skipped, with the rest of its chain, when its receiver is null or `?.` finds no function. */
export function call(
  callee: Operand,
  readArguments: (frame: Frame) => unknown[],
  optional?: boolean,
): Operand {
  const { place } = callee;
  const read: Operand = (frame) => {
    const receiver = place ? place.owner(frame) : frame.state;
    if (receiver == null) return void (skipped = true);
    const key = place?.key(frame);
    const method = place ? place.get(receiver, key!) : callee(frame);
    if (method == null && (optional || (skipped && callee.operator === '()'))) return void (skipped = true);
    const args = readArguments(frame);
    if (typeof method !== 'function') {
      throw new TypeError(`"${String(key ?? method)}" is not a function. Check its name and its value.`);
    }
    const result = Reflect.apply(method, receiver, args);
    skipped = false;
    return result;
  };
  read.operator = '()';
  return read;
}
