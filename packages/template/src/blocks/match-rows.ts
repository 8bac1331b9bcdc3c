import type { Block } from './block';
import type { Rows } from './region';

/** How many rows are where they were, counted from the start and from the end. Most changes leave few between. */
export type Steady = [head: number, tail: number];

function fits(row: Block, { keys, planAt }: Rows, index: number): boolean {
  return row.key === keys[index] && row.plan === planAt(index);
}

export function countSteady(rows: Block[], wanted: Rows): Steady {
  const { length } = wanted.keys;
  const limit = Math.min(rows.length, length);
  let head = 0;
  let tail = 0;
  while (head < limit && fits(rows[head], wanted, head)) head++;
  while (head + tail < limit && fits(rows[rows.length - 1 - tail], wanted, length - 1 - tail)) tail++;
  return [head, tail];
}

/**
 * For each of `count` keys from `head` on, the index among `rows` of the one that it keeps, or -1.
 * Equal keys take their rows in order.
 */
export function matchRows(rows: Block[], wanted: Rows, head: number, count: number): number[] {
  const sources = new Array<number>(count).fill(-1);
  if (!count || !rows.length) return sources;

  const firstWithKey = new Map<unknown, number>();
  const nextWithKey: (number | undefined)[] = new Array(rows.length);
  for (let old = rows.length; old--;) {
    if (old < count && fits(rows[old], wanted, head + old)) sources[old] = old;
    else {
      nextWithKey[old] = firstWithKey.get(rows[old].key);
      firstWithKey.set(rows[old].key, old);
    }
  }
  for (let index = 0; index < count; index++) {
    const key = wanted.keys[head + index];
    const old = sources[index] < 0 ? firstWithKey.get(key) : undefined;
    if (old === undefined || rows[old].plan !== wanted.planAt(head + index)) continue;
    sources[index] = old;
    firstWithKey.set(key, nextWithKey[old]!);
  }
  return sources;
}
