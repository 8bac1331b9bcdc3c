import {
  childAround,
  isComment,
  isElement,
  isText,
  native,
  nextOf,
  parentOf,
  siblingsFrom,
} from '../../native';
import type { Block } from '../block';
import { topLevel } from './own-nodes';
import { looksLikeText, resembles } from './stand-ins';

/** Where a node belongs: between the nearest of its siblings that are still there. */
export interface Place {
  parent: Node;
  /** The indexes of the block's own nodes that belong there. Texts never count as still there, since they merge. */
  wanted: number[];
  /** What stands there now, and the node after that. */
  found: Node[];
  end: Node | null;
}

function commonAncestor(first: Node, last: Node): Node | null {
  let parent = parentOf(first);
  while (parent && !native(parent).contains(last)) parent = parentOf(parent);
  return parent;
}

function containerOf(block: Block, index: number): Node | null {
  const { nodes, plan } = block;
  const parent = plan.parents[index];
  const fences = [index - 1, index + 1]
    .filter((at) => plan.parents[at] === parent && isComment(nodes[at]))
    .map((at) => parentOf(nodes[at]));
  if (fences[0] && fences[0] === fences[1]) return fences[0];
  // A host's children may have moved into a slot, and those that it has now are its own.
  if (plan.hosts.has(parent)) return null;
  if (parent || !block.region || isElement(nodes[0])) return nodes[parent];
  return commonAncestor(nodes[1], nodes[topLevel(block).length]);
}

/** Walks the siblings of a node in one direction, up to the first that is still in `parent`. */
function walk({ nodes, plan }: Block, index: number, step: 1 | -1, parent: Node): [number[], Node | null] {
  const missing: number[] = [];
  for (let at = index + step; plan.parents[at] === plan.parents[index]; at += step) {
    const fence = !isText(nodes[at]) && childAround(nodes[at], parent);
    if (fence) return [missing, fence];
    missing.push(at);
  }
  return [missing, null];
}

/** A missing element that has a stand-in bounds the place as well as it would itself. Both lists run inwards. */
function narrow({ nodes }: Block, missing: number[], found: Node[]): [number[], Node[]] {
  let [kept, passed] = [0, 0];
  missing.forEach((at, position) => {
    if (!isElement(nodes[at])) return;
    for (let next = passed; next < found.length; next++) {
      if (resembles(nodes[at], found[next])) return void ([kept, passed] = [position + 1, next + 1]);
    }
  });
  return [missing.slice(kept).filter((at) => !isElement(nodes[at])), found.slice(passed)];
}

export function findPlace(
  block: Block,
  index: number,
  parent = containerOf(block, index),
): Place | undefined {
  if (!parent) return;
  const [before, left] = walk(block, index, -1, parent);
  const [after, right] = walk(block, index, 1, parent);
  // One wrapper holds both.
  if (left && left === right) return findPlace(block, index, left);

  const first = left ? nextOf(left) : native(parent).firstChild;
  let between = siblingsFrom(first, right);
  if (right && (between.length ? nextOf(between[between.length - 1]) : first) !== right) {
    // The neighbours have changed places, so only the text that follows the first can be ours.
    between = siblingsFrom(
      first,
      between.find((node) => !looksLikeText(node)),
    );
  }
  const last = between.length ? nextOf(between[between.length - 1]) : first;
  const [leading, rest] = narrow(block, before.reverse(), between);
  const [trailing, found] = narrow(block, after.reverse(), [...rest].reverse());
  return {
    parent,
    wanted: [...leading, index, ...trailing.reverse()],
    end: rest[found.length] || last,
    found: found.reverse(),
  };
}
