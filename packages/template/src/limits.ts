// Each limit is far above real use, and far below what hangs a page or overflows the stack.
export const MAX_ROWS = 100_000;
export const MAX_NESTED_ROWS = 250_000;
const MAX_BLOCK_DEPTH = 200;
const MAX_ELEMENT_DEPTH = 500;

export function requireRowCount(count: number): void {
  if (count > MAX_ROWS)
    throw new RangeError(`A list may have ${MAX_ROWS} rows. Show a page of it at a time.`);
}

/** The items of a list. An endless one is not read to its end. */
export function listOf<T>(items: Iterable<T>): T[] {
  if (Array.isArray(items)) {
    requireRowCount(items.length);
    return [...items];
  }
  const list: T[] = [];
  for (const item of items) requireRowCount(list.push(item));
  return list;
}

export function requireBlockDepth(depth: number): true {
  if (depth <= MAX_BLOCK_DEPTH) return true;
  throw new RangeError(`Blocks may nest ${MAX_BLOCK_DEPTH} deep. Flatten the template or its data.`);
}

export function requireElementDepth(depth: number): true {
  if (depth <= MAX_ELEMENT_DEPTH) return true;
  throw new RangeError(`Elements may nest ${MAX_ELEMENT_DEPTH} deep. Flatten the markup, or isolate a part.`);
}
