import { computed, toRaw, type ReadonlySignal } from '@vitrine/reactivity';

/** What a value is compared by: an option's text `"1"` stands for the number 1 too. */
export function identityOf(value: unknown): unknown {
  return Object(value) === value ? toRaw(value) : String(value ?? '');
}

// Thousands of checkboxes may ask one array for their values in one update. A plain array does not say when it
// changes, so an index is dropped after that update, and as soon as a view is refreshed.
const indexes = new Map<Iterable<unknown>, ReadonlySignal<Set<unknown>>>();

export function forgetMembers(): void {
  indexes.clear();
}

export function membersOf(model: Iterable<unknown>): Set<unknown> {
  if (!indexes.size) void Promise.resolve().then(forgetMembers);
  if (!indexes.has(model))
    indexes.set(
      model,
      computed(() => new Set([...model].map(identityOf))),
    );
  return indexes.get(model)!.value;
}
