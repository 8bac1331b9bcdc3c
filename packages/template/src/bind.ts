import type { Scope } from '@vitrine/reactivity';
import type { Rows } from './blocks/region';
import { reportMistakes } from './compiler/cache';
import { createCompiler, createPlan, type Compiler } from './compiler/compiler';
import { createPlanInPlace } from './compiler/in-place';
import { compileChildren } from './compiler/nodes';
import { parsedLanguage } from './compiler/parsed-language';
import { addRegion } from './compiler/structure';
import { createView, planForMarkup } from './create-view';
import { planOf } from './html/plan-of';
import type { TemplateResult } from './html/template-result';
import { holdsSvg } from './markup';
import { native } from './native';
import { linkInPlace, type Plan } from './plan';
import type { BindOptions, View, ViewContext } from './view';

/** On a root whose children are bound in place: ends that view. Every copy of Vitrine in the page knows it. */
const END_VIEW = 'vitrine.endView';

/** Two views on the same children would each answer every click. */
function takeOver(root: Node, scope: Scope): void {
  const [marked, key] = [root as unknown as Record<symbol, (() => void) | undefined>, Symbol.for(END_VIEW)];
  marked[key]?.();
  marked[key] = () => scope.dispose();
  scope.onCleanup(() => delete marked[key]);
}

function rowsOfResult(result: unknown, view: ViewContext, svg: boolean): Rows {
  const template = result as TemplateResult | undefined;
  if (template && !template.planFor)
    throw new TypeError('It returned something else than html`…` or null. Wrap the result in html`…`.');
  const plan = template && planOf(template, view, svg);
  return { keys: plan ? [0] : [], planAt: () => plan!, columns: [[template?.values]] };
}

function planForFunction(template: () => unknown, view: ViewContext, compiler: Compiler): Plan {
  const root = native(view.root);
  root.textContent = '';
  const node = root.appendChild(document.createComment(''));
  addRegion(compiler, { node, label: 'render()' }, () =>
    rowsOfResult(template.call(view.state), view, compiler.svg),
  );
  return linkInPlace(compiler.plan, view.root);
}

function planInPlace(view: ViewContext, compiler: Compiler): Plan {
  takeOver(view.root, view.scope);
  compiler.plan.inPlace!.restoreSources(view.root);
  compileChildren(view.root, compiler);
  return reportMistakes(linkInPlace(compiler.plan, view.root), view);
}

/**
 * Binds a template to `state`, synchronously. The view ends with `dispose()` or with the running scope.
 *
 * @example
 * const state = reactive({ count: 0 });
 * bind(root, state, { template: '<button x:on:click="count++">{{ count }}</button>' });
 */
export function bind(root: Element | ShadowRoot, state: object, options: BindOptions = {}): View {
  const { template, nested, interpolate = template != null } = options;
  return createView(root, state, options, (view) => {
    const language = parsedLanguage();
    if (typeof template === 'string') return planForMarkup(template, language, interpolate, view);
    const plan = template ? createPlan() : createPlanInPlace();
    const compiler = createCompiler(plan, { language, interpolate, svg: holdsSvg(root), nested });
    return template ? planForFunction(template, view, compiler) : planInPlace(view, compiler);
  });
}
