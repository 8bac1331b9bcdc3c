import { signal, type Signal } from '@vitrine/reactivity';

/** A counter for each reactive member of an object. Readers depend on it, so a bump wakes them without a write. */
export const versions = new WeakMap<object, Map<PropertyKey, Signal<number>>>();

/** Stands for the set of an object's fields, which grows while it is constructed. */
export const FIELDS = /* @__PURE__ */ Symbol();

export function versionOf(owner: object, key: PropertyKey): Signal<number> {
  let table = versions.get(owner);
  if (!table) versions.set(owner, (table = new Map()));
  let version = table.get(key);
  if (!version) table.set(key, (version = signal(0)));
  return version;
}

export function bump(version: Signal<number>): void {
  version.value = version.peek() + 1;
}
