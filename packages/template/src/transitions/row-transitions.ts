import { createScope, type Scope } from '@vitrine/reactivity';
import type { Block } from '../blocks/block';
import { ownNodes } from '../blocks/mending/own-nodes';
import { bystanders } from '../blocks/mending/survey-rows';
import { native, nextOf, parentOf, remove, siblingsFrom } from '../native';
import type { RowEffects } from '../view';
import { transitionOf } from './registry';
import type { Transition } from './transition';

/** The transitions that have outlived their blocks, to take them off the screen. */
export const outliving = new WeakSet<Transition>();

/** For each region, its rows that are leaving by key, each with the scope that ends it. */
const leavingRows = new WeakMap<object, Map<unknown, [Block, Scope]>>();

function transitionsOf(row: Block): Transition[] {
  return ownNodes(row).map(transitionOf).filter(Boolean) as Transition[];
}

/** The components in a row would take their templates away as they end, so they live until it has left. */
function keepComponents(row: Block, owner: Scope): void {
  for (const component of row.components || []) component.moveTo(owner);
  for (const region of row.regions || []) for (const inner of region.rows) keepComponents(inner, owner);
}

/** Encloses a row that is leaving, and returns what removes it with whatever stands in its place by then. */
function setAside({ first, last }: Block): () => void {
  const parent = native(parentOf(first)!);
  const start = parent.insertBefore(document.createComment(''), first);
  const end = parent.insertBefore(document.createComment(''), nextOf(last));
  const nodes = siblingsFrom(start, nextOf(end));
  for (const node of nodes) bystanders.add(node);
  return () => {
    const now = siblingsFrom(start, nextOf(end));
    (now.includes(end) ? [...now, ...nodes] : nodes).forEach(remove);
  };
}

export const rowTransitions: RowEffects = {
  enter(row) {
    // A row that returns takes the place of its former self.
    const [former, scope] = leavingRows.get(row.region!)?.get(row.key) || [];
    if (former?.plan === row.plan || former?.plan.inPlace) scope!.dispose();
    for (const transition of transitionsOf(row)) transition.enter();
  },

  leave(row) {
    const transitions = transitionsOf(row);
    if (!transitions.length || !native(row.first).isConnected) return false;
    const { key } = row;
    const region = row.region!;
    if (!leavingRows.has(region)) leavingRows.set(region, new Map());
    const leaving = leavingRows.get(region)!;
    const scope = createScope(region);
    leaving.set(key, [row, scope]);
    keepComponents(row, scope);
    scope.onCleanup(setAside(row));
    scope.onCleanup(() => {
      if (leaving.get(key)?.[0] === row) leaving.delete(key);
      for (const transition of transitions) transition.finish();
    });
    let running = transitions.length;
    for (const transition of transitions) {
      outliving.add(transition);
      transition.leave(() => --running || scope.dispose());
    }
    return true;
  },
};
