import { Block } from './blocks/block';
import type { Rows } from './blocks/region';
import { cachedPlan, reportMistakes } from './compiler/cache';
import {
  createCompiler,
  createLocals,
  createPlan,
  createPlanInPlace,
  type Compiler,
} from './compiler/compiler';
import { restoreSources } from './compiler/in-place';
import { compileChildren, ignoresWhitespace } from './compiler/nodes';
import { addRegion } from './compiler/structure';
import type { TemplateResult } from './html/template-result';
import { holdsSvg, parseMarkup } from './markup';
import { native } from './native';
import { linkInPlace, linkPlan, type Plan } from './plan';
import type { ViewContext } from './view';

function rowsOfResult(result: unknown, view: ViewContext, svg: boolean): Rows {
  const template = result as TemplateResult | undefined;
  if (template && !template.planFor)
    throw new TypeError('It returned something else than html`…` or null. Wrap the result in html`…`.');
  const plan = template && template.planFor(view, svg);
  return { keys: plan ? [0] : [], planAt: () => plan!, columns: [[template?.values]] };
}

function planForMarkup(markup: string, view: ViewContext, compiler: Compiler): Plan {
  const { plan, interpolate, svg } = compiler;
  const trim = ignoresWhitespace(view.root);
  return cachedPlan(`${+interpolate}${+trim}${markup}`, svg, view, () => {
    const fragment = parseMarkup(markup, svg);
    compileChildren(fragment, compiler, undefined, trim);
    return linkPlan(plan, fragment);
  });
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
  restoreSources(view.root);
  compileChildren(view.root, compiler);
  return reportMistakes(linkInPlace(compiler.plan, view.root), view);
}

/** Makes the outermost block of a view, and shows it in the root. */
export function render(
  view: ViewContext,
  template: string | (() => unknown) | undefined,
  interpolate: boolean,
): Block {
  const options = { locals: createLocals(), interpolate, svg: holdsSvg(view.root), nested: view.nested };
  const compiler = createCompiler(template == null ? createPlanInPlace() : createPlan(), options);
  const plan =
    template == null
      ? planInPlace(view, compiler)
      : typeof template === 'string'
        ? planForMarkup(template, view, compiler)
        : planForFunction(template, view, compiler);
  const block = new Block(plan, view, undefined, []);
  const root = native(view.root as Element);
  if (plan.content) {
    root.textContent = '';
    root.appendChild(block.nodes[0]);
    block.nodes[0] = view.root;
  }
  root.removeAttribute?.('x:cloak');
  return block;
}
