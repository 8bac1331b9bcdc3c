import type { Plan } from '../plan';
import type { Block } from './block';

/** For each key, the index of the old row that it keeps, or -1. Equal keys take their rows in order. */
export function matchRows(rows: Block[], keys: unknown[], planAt: (index: number) => Plan): number[] {
  const sources = new Array<number>(keys.length).fill(-1);
  const fits = (old: number, index: number): boolean =>
    rows[old].key === keys[index] && rows[old].plan === planAt(index);

  // Most rows are where they were, counted from one end or the other, and need no look-up.
  let start = 0;
  let oldEnd = rows.length;
  let end = keys.length;
  for (; start < oldEnd && start < end && fits(start, start); start++) sources[start] = start;
  while (start < oldEnd && start < end && fits(oldEnd - 1, end - 1)) sources[--end] = --oldEnd;
  if (start === oldEnd || start === end) return sources;

  const firstWithKey = new Map<unknown, number>();
  const nextWithKey: (number | undefined)[] = new Array(oldEnd);
  for (let old = oldEnd; old-- > start;) {
    if (old < end && fits(old, old)) sources[old] = old;
    else {
      nextWithKey[old] = firstWithKey.get(rows[old].key);
      firstWithKey.set(rows[old].key, old);
    }
  }
  for (let index = start; index < end; index++) {
    const old = sources[index] < 0 ? firstWithKey.get(keys[index]) : undefined;
    if (old === undefined || rows[old].plan !== planAt(index)) continue;
    sources[index] = old;
    firstWithKey.set(keys[index], nextWithKey[old]!);
  }
  return sources;
}
