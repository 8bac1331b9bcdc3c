/** The positions of a longest increasing subsequence of `values`, in order. Negative values take no part. */
export function longestIncreasing(values: number[]): number[] {
  const previous = new Array<number>(values.length);
  // For each length, the position of the smallest value that ends a run of it.
  const ends: number[] = [];
  for (let position = 0; position < values.length; position++) {
    const value = values[position];
    if (value < 0) continue;
    let high = ends.length;
    let low = high && values[ends[high - 1]] < value ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[ends[middle]] < value) low = middle + 1;
      else high = middle;
    }
    previous[position] = low && ends[low - 1];
    ends[low] = position;
  }
  for (let length = ends.length - 1; length > 0; length--) ends[length - 1] = previous[ends[length]];
  return ends;
}
