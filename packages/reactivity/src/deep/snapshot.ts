import { Signal, type ReadonlySignal } from '@preact/signals-core';

/** `T` with each signal replaced by its value. */
export type Snapshot<T> =
  T extends Pick<ReadonlySignal<infer Value>, 'value' | 'brand'>
    ? Snapshot<Value>
    : T extends ReadonlyMap<infer Key, infer Value>
      ? Map<Snapshot<Key>, Snapshot<Value>>
      : T extends ReadonlySet<infer Value>
        ? Set<Snapshot<Value>>
        : T extends Date | RegExp | Error | ((...args: never[]) => unknown) | { [Symbol.toStringTag]: string }
          ? T
          : { -readonly [Key in keyof T]: Snapshot<T[Key]> };

type Copy = (value: unknown) => unknown;

/** An empty object of the kind of `source`, or `source` itself for a built-in that holds no state of ours. */
function emptyLike(source: object): object {
  if (Array.isArray(source)) return new Array(source.length);
  const kind = Object.prototype.toString.call(source).slice(8, -1);
  if (kind === 'Map') return new Map();
  if (kind === 'Set') return new Set();
  if (kind === 'Date') return new Date(+source);
  return kind === 'Object' ? {} : source;
}

function fill(target: object, source: object, copy: Copy): void {
  if (target instanceof Map)
    (source as typeof target).forEach((item, key) => target.set(copy(key), copy(item)));
  else if (target instanceof Set) (source as typeof target).forEach((item) => target.add(copy(item)));
  else {
    for (const key of Object.keys(source)) {
      // Assigning would not copy a key named `__proto__`.
      const value = copy(Reflect.get(source, key));
      Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
    }
  }
}

/**
 * A deep copy without proxies and signals, for `structuredClone`, `postMessage`, IndexedDB or a library that keeps
 * what it is given. Instances become plain objects. In a watcher, it depends on all that it copies.
 *
 * @example
 * worker.postMessage(snapshot(order));
 */
export function snapshot<T>(state: T): Snapshot<T> {
  const copies = new Map<object, object>();
  const copy: Copy = (value) => {
    if (value instanceof Signal) return copy(value.value);
    if (typeof value !== 'object' || !value) return value;
    if (!copies.has(value)) copies.set(value, emptyLike(value));
    return copies.get(value);
  };
  const result = copy(state);
  // The map grows while it is walked, so no depth of data overflows the stack.
  copies.forEach((target, source) => target !== source && fill(target, source, copy));
  return result as Snapshot<T>;
}
