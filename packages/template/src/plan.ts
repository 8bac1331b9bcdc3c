import type { Block } from './blocks/block';
import type { Evaluate } from './expression/types';

/** One thing to do to one node of each copy of a template. */
export interface Step {
  /** The template's own node. */
  node: Node;
  /** The directive as it was written, for errors. */
  label: string;
  /** Where a copy's node stands among those that the plan's hops reach. */
  index?: number;
}

export interface StartStep extends Step {
  start(node: Node, block: Block): void;
}

export interface ValueStep extends Step {
  evaluate: Evaluate;
  update(node: never, value: unknown, memo: never): unknown;
}

export interface Mistake extends Step {
  error: unknown;
}

/** A compiled template. An instance is one clone of `content` and one pass over the steps. */
export interface Plan {
  /** Absent when the steps' own nodes are bound, in place. */
  content?: Node;
  /** The element that is bound in place. */
  element?: Node;
  /** The way to each node that a step needs: twice the index of a node before it, plus one for its first child. */
  hops: number[];
  steps: StartStep[];
  /** Cheap bindings on loop variables, which share the block's own watcher. */
  shared: ValueStep[];
  /** What did not compile, in nested plans too. */
  mistakes: Mistake[];
}

/** Makes `plan` one that is copied from `fragment`. */
export function linkPlan(plan: Plan, fragment: DocumentFragment): Plan {
  // A block is known by its first and last node, so the first must not be an anchor, which inserts before itself.
  if (!fragment.firstChild || fragment.firstChild.nodeType === 8)
    fragment.prepend(document.createComment(''));
  const content = fragment.firstChild!.nextSibling ? fragment : fragment.firstChild!;
  const indexes = new Map<Node, number>([[content, 0]]);
  const reach = (node: Node): number => {
    if (!indexes.has(node)) {
      const before = node.previousSibling;
      indexes.set(node, plan.hops.push(before ? 2 * reach(before) : 2 * reach(node.parentNode!) + 1));
    }
    return indexes.get(node)!;
  };
  for (const step of [...plan.shared, ...plan.steps]) step.index = reach(step.node);
  plan.content = content;
  return plan;
}

/** Clones the plan's content, and returns the clone followed by the nodes that the hops reach. */
export function copyNodes({ content, hops }: Plan): Node[] {
  const nodes = [document.importNode(content!, true)];
  for (let index = 0; index < hops.length; index++) {
    const from = nodes[hops[index] >> 1];
    nodes.push((hops[index] & 1 ? from.firstChild : from.nextSibling)!);
  }
  return nodes;
}
