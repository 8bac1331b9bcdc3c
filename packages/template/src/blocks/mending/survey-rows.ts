import { childAround, isElement, native, nextOf, parentOf, remove, siblingsFrom } from '../../native';
import type { Block } from '../block';
import { ownNodes, topLevel } from './own-nodes';

/** Nodes among the rows that are known to stand for none: another script's additions, and rows that are leaving. */
export const bystanders = new WeakSet<Node>();

export interface Survey {
  /** The rows that are left, in the order in which the page has them. */
  rows: Block[];
  /** Of those, the ones that are no children of the region's parent, or not between its comments. */
  astray: Set<Block>;
}

/** Whether the rows, and nothing else, stand in order between `start` and `anchor`. */
export function isUndisturbed(rows: Block[], start: Node, anchor: Node): boolean {
  let before = start;
  for (let index = 0; index < rows.length; index++) {
    const { first, last } = rows[index];
    // This runs for every row at each change of a list, and only a form needs the second look.
    if (before.nextSibling !== first && nextOf(before) !== first) return false;
    if (first !== last && parentOf(first) !== parentOf(last)) return false;
    before = last;
  }
  return nextOf(before) === anchor;
}

function ownEnds(row: Block): [Node, Node] {
  const indexes = topLevel(row);
  return [row.nodes[indexes[0]], row.nodes[indexes[indexes.length - 1]]];
}

/** Gives each lost row its share of `gap`, which must have an element for each, or be for one row alone. */
function shareOut(lost: Block[], gap: Node[]): boolean {
  const starts = lost.length === 1 ? gap.slice(0, 1) : gap.filter(isElement);
  if (starts.length !== lost.length || !lost.every((row) => isElement(row.nodes[0]))) return false;
  lost.forEach((row, index) => {
    row.first = index ? starts[index] : gap[0];
    row.last = index + 1 < lost.length ? native(starts[index + 1]).previousSibling! : gap[gap.length - 1];
  });
  return true;
}

/** Finds the rows after other scripts have been at them. Those of which nothing usable is left are ended. */
export function surveyRows(rows: Block[], start: Node, anchor: Node): Survey {
  const parent = parentOf(anchor)!;
  const children = siblingsFrom(nextOf(start), anchor);
  const positions = new Map<Node | null, number>(children.map((node, position) => [node, position]));
  const claims = children.map(() => 0);
  const spanOf = (ends: Node[]): number[] | undefined => {
    const [from, to] = ends.map((end) => positions.get(childAround(end, parent)));
    return from! <= to! ? [from!, to!] : undefined;
  };
  const spans = rows.map((row) => {
    const span = spanOf(ownEnds(row)) || spanOf([row.first, row.last]);
    if (span) for (let position = span[0]; position <= span[1]; position++) claims[position]++;
    return span;
  });

  const astray = new Set<Block>();
  /** A row that is not in a place of its own lives on if it is whole. */
  const giveUp = (row: Block): void => {
    const [first, last] = ([row.first, row.last] = ownEnds(row));
    if (parentOf(first) && (first === last || siblingsFrom(first).includes(last)))
      return void astray.add(row);
    row.dispose();
    ownNodes(row).forEach(remove);
  };
  let lost: Block[] = [];
  let gapStart = 0;
  const settleLost = (): void => {
    if (!lost.length) return;
    const gap: Node[] = [];
    for (let position = gapStart; claims[position] === 0; position++) {
      if (bystanders.has(children[position])) continue;
      claims[position]++;
      gap.push(children[position]);
    }
    const isUnbroken = gap.every((node, index) => !index || nextOf(gap[index - 1]) === node);
    if (!isUnbroken || !shareOut(lost, gap)) {
      gap.forEach(remove);
      lost.forEach(giveUp);
    }
    lost = [];
  };

  rows.forEach((row, index) => {
    const span = spans[index];
    if (!span) {
      // One that has moved elsewhere in the page has left nothing in its place.
      if (ownEnds(row).every((end) => native(end).isConnected)) giveUp(row);
      else lost.push(row);
      return;
    }
    settleLost();
    gapStart = span[1] + 1;
    if (claims.slice(span[0], gapStart).some((count) => count > 1)) giveUp(row);
    else [row.first, row.last] = span.map((position) => children[position]);
  });
  settleLost();
  children.forEach((node, position) => claims[position] || bystanders.add(node));

  const living = rows.filter((row) => !row.disposed);
  const placed = living.filter((row) => !astray.has(row));
  placed.sort((a, b) => positions.get(b.first)! - positions.get(a.first)!);
  return { rows: living.map((row) => (astray.has(row) ? row : placed.pop()!)), astray };
}

/** Makes two comments of one tree siblings again, in order, after a wrapper has taken in one of them. */
export function reunite(start: Node, anchor: Node): void {
  for (let wrapper; !native((wrapper = parentOf(start)!)).contains(anchor);) {
    const next = nextOf(wrapper);
    for (const node of siblingsFrom(start)) native(parentOf(wrapper)!).insertBefore(node, next);
  }
  for (let wrapper; (wrapper = parentOf(anchor)!) !== parentOf(start);) {
    for (const node of siblingsFrom(native(wrapper).firstChild, nextOf(anchor)))
      native(parentOf(wrapper)!).insertBefore(node, wrapper);
  }
  let node: Node | null = start;
  while (node && node !== anchor) node = nextOf(node);
  if (!node) (start as Comment).after(anchor);
}
