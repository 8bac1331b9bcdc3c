import { listOf } from '../limits';

export class KeyedList {
  constructor(
    readonly keys: unknown[],
    readonly items: unknown[],
  ) {}
}

/**
 * A list for an `html` hole whose rows keep their nodes by key. A plain array keeps them by position.
 *
 * @example
 * html`<ul>${keyed(rows, (row) => row.id, (row) => html`<li>${row.label}</li>`)}</ul>`;
 */
export function keyed<T>(
  items: Iterable<T>,
  keyOf: (item: T, index: number) => unknown,
  render: (item: T, index: number) => unknown,
): KeyedList {
  const list = listOf(items);
  return new KeyedList(list.map(keyOf), list.map(render));
}
