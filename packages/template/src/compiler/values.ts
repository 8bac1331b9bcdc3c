import { Binding } from '../blocks/block';
import type { ValueStep } from '../plan';
import { attempt, type Compiler } from './compiler';

/** Adds a step that calls `update` with each new value of `source`. */
export function addValueStep(
  compiler: Compiler,
  node: Node,
  label: string,
  source: string,
  update: ValueStep['update'],
  repeatable?: boolean,
): void {
  const { plan, language } = compiler;
  const evaluate = attempt(compiler, node, label, () => language.binding(source));
  if (!evaluate) return;
  const step: ValueStep = { node, label, evaluate, update, repeatable, slot: 2 * plan.values.length };
  plan.values.push(step);
  // Sharing a watcher re-evaluates a binding when its neighbours change, which no user's function may notice.
  if (repeatable && evaluate.isCheap) plan.shared.push(step);
  else plan.steps.push({ node, label, start: (_, block) => new Binding(step, block).update() });
}
