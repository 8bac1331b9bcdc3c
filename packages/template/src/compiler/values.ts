import { Binding } from '../blocks/block';
import { compare } from '../blocks/compare';
import { compile } from '../expression/compile';
import type { ParseContext } from '../expression/types';
import type { ValueStep } from '../plan';
import type { Compiler } from './compiler';

/** Adds a step that calls `update` with each new value of `source`. */
export function addValueStep(
  { plan, locals }: Compiler,
  node: Node,
  label: string,
  source: string,
  update: ValueStep['update'],
  repeatable?: boolean,
): void {
  const context: ParseContext = { locals, compare };
  const evaluate = compile(source, context);
  const step: ValueStep = { node, label, evaluate, update, repeatable, slot: 2 * plan.values.length };
  plan.values.push(step);
  // Sharing a watcher re-evaluates a binding when its neighbours change, which no user's function may notice.
  if (repeatable && context.readsLocal && !context.calls) plan.shared.push(step);
  else plan.steps.push({ node, label, start: (_, block) => new Binding(step, block).update() });
}
