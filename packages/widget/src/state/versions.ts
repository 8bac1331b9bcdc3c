import { signal, type Signal } from '@vitrine/reactivity';
import { instanceData } from '../instance-data';

/** A counter for each reactive member of an object. Readers depend on it, so a bump wakes them without a write. */
export const versions = /* @__PURE__ */ instanceData<Map<PropertyKey, Signal<number>>>();

/** Stands for the set of an object's fields, which grows while it is constructed. */
export const FIELDS = /* @__PURE__ */ Symbol();

export function versionOf(owner: object, key: PropertyKey): Signal<number> {
  const table = versions.get(owner) || versions.set(owner, new Map());
  let version = table.get(key);
  if (!version) table.set(key, (version = signal(0)));
  return version;
}

export function bump(version: Signal<number>): void {
  version.value = version.peek() + 1;
}
