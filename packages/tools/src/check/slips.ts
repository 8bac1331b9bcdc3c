/** Whether one edit turns `from` into `to`: a letter added, dropped or changed, or two swapped. */
function isOneEditAway(from: string, to: string): boolean {
  let same = 0;
  while (same < from.length && from[same] === to[same]) same++;
  const [left, right] = [from.slice(same), to.slice(same)];
  const isSwap = left[0] === right[1] && left[1] === right[0] && left.slice(2) === right.slice(2);
  return isSwap || left.slice(1) === right.slice(1) || left.slice(1) === right || left === right.slice(1);
}

/**
 * The candidate that `name` misses only by case, dashes or one slip of the finger. It is stricter than `suggest`,
 * for places where a name that is merely unknown may be right.
 */
export function findSlip(name: string, candidates: Iterable<string>): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replaceAll('-', '');
  const others = [...candidates].filter((candidate) => candidate !== name);
  return (
    others.find((candidate) => plain(candidate) === plain(name)) ??
    others.find((candidate) => name.length > 2 && isOneEditAway(plain(name), plain(candidate)))
  );
}
