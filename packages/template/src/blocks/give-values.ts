import type { Signal } from '@vitrine/reactivity';
import type { Block } from './block';
import type { Steady } from './match-rows';

/** Gives each row its local values. A steady row is not visited for a value that it had in `oldColumns`. */
export function giveValues(
  rows: Block[],
  columns: unknown[][],
  oldColumns: unknown[][] | undefined,
  [head, tail]: Steady,
): void {
  const tailStart = rows.length - tail;
  for (let slot = 0; slot < columns.length; slot++) {
    const column = columns[slot];
    const old = oldColumns?.[slot];
    for (let index = 0; index < rows.length; index++) {
      const isKnown = old && (index < head || index >= tailStart);
      if (isKnown && old[index < head ? index : index + old.length - rows.length] === column[index]) continue;
      (rows[index].values[slot] as Signal).value = column[index];
    }
  }
}
