import { MAX_NESTED_ROWS } from '../limits';

// Lists in the rows of a list multiply, so the rows that one change makes are counted together.
let depth = 0;
let rows = 0;

export function isOverBudget(): boolean {
  return depth > 0 && rows > MAX_NESTED_ROWS;
}

/** Calls `build`, which makes `count` rows and stops once `isOverBudget`. The outermost call then throws. */
export function withinBudget(count: number, build: () => void): void {
  rows = depth ? rows + count : count;
  depth++;
  try {
    build();
  } finally {
    depth--;
  }
  if (!depth && rows > MAX_NESTED_ROWS) {
    throw new RangeError(
      `Nested lists may make ${MAX_NESTED_ROWS} rows at once. Show a page of them at a time.`,
    );
  }
}
