// A binary heap in an array, with the lowest `order` on top.

interface Ordered {
  readonly order: number;
}

export function push<T extends Ordered>(heap: T[], item: T): void {
  let index = heap.length;
  while (index > 0) {
    const parent = (index - 1) >> 1;
    if (heap[parent].order < item.order) break;
    heap[index] = heap[parent];
    index = parent;
  }
  heap[index] = item;
}

export function pop<T extends Ordered>(heap: T[]): T {
  const top = heap[0];
  const item = heap.pop()!;
  let index = 0;
  for (let child = 1; child < heap.length; child = 2 * index + 1) {
    if (child + 1 < heap.length && heap[child + 1].order < heap[child].order) child++;
    if (item.order < heap[child].order) break;
    heap[index] = heap[child];
    index = child;
  }
  if (heap.length) heap[index] = item;
  return top;
}
