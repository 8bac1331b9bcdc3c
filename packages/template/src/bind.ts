import { createScope } from '@vitrine/reactivity';
import { Block } from './blocks/block';
import { inserting } from './blocks/insertion';
import { Region, type Rows } from './blocks/region';
import { cachedPlan, reportMistakes } from './compiler/cache';
import { createLocals, createPlan, type Compiler } from './compiler/compiler';
import { restoreSources } from './compiler/in-place';
import { compileChildren, compileFragment, ignoresWhitespace } from './compiler/nodes';
import type { TemplateResult } from './html/template-result';
import { holdsSvg, parseMarkup } from './markup';
import type { Nested, ViewContext } from './view';

export interface BindOptions {
  /** Markup, or a function that returns `html`, to replace the root's children. Without it they are bound in place. */
  template?: string | (() => unknown);
  /** Whether `{{ }}` is read. Off when binding in place, because server-rendered text may be a visitor's. */
  interpolate?: boolean;
  /** Names the view in errors. */
  name?: string;
  /** Recognises the hosts of other components. Keep one function: plans are cached for each. */
  nested?: Nested;
}

export interface View {
  /** Stops all bindings and listeners, and leaves the DOM as it is. */
  dispose(): void;
  /** Queues every binding, to show changes that no signal announced. */
  refresh(): void;
}

/** Lets a state object finish its own set-up before the first read. */
const ADOPT = 'vitrine.adopt';

function rowsOfResult(result: unknown, view: ViewContext, svg: boolean): Rows {
  const template = result as TemplateResult | undefined;
  if (template && !template.planFor)
    throw new TypeError('It returned something else than html`…` or null. Wrap the result in html`…`.');
  const plan = template && template.planFor(view, svg);
  return { keys: plan ? [0] : [], planAt: () => plan!, columns: [[template?.values]] };
}

/**
 * Binds a template to `state`, synchronously. The view ends with `dispose()` or with the running scope.
 *
 * @example
 * const state = reactive({ count: 0 });
 * bind(root, state, { template: '<button x:on:click="count++">{{ count }}</button>' });
 */
export function bind(root: Element | ShadowRoot, state: object, options: BindOptions = {}): View {
  if (!root?.nodeType || Object(state) !== state) {
    throw new TypeError(
      `[vitrine] bind: the root is ${root} and the state is ${typeof state}. Pass an element that exists, and an object.`,
    );
  }
  (state as Record<symbol, (() => void) | undefined>)[Symbol.for(ADOPT)]?.();
  const { template, name, nested, interpolate = template != null } = options;
  const scope = createScope();
  const view: ViewContext = { state, scope, name, nested, reported: new WeakSet(), selectors: new Map() };
  const svg = holdsSvg(root);
  const compiler: Compiler = { plan: createPlan(), locals: createLocals(), interpolate, svg, nested };

  inserting(() => {
    let { plan } = compiler;
    if (typeof template === 'string') {
      const trim = ignoresWhitespace(root);
      plan = cachedPlan(`${+interpolate}${+trim}${template}`, svg, view, () =>
        compileFragment(parseMarkup(template, svg), compiler, trim),
      );
    } else if (!template) {
      restoreSources(root as Element);
      compileChildren(root, { ...compiler, inPlace: true });
      reportMistakes(plan, view);
    }
    const block = new Block(plan, view, scope, undefined, []);
    if (template != null) root.textContent = '';
    if (plan.content) block.eachNode((node) => root.appendChild(node));
    if (typeof template === 'function') {
      const anchor = root.appendChild(document.createComment(''));
      new Region({ node: anchor, label: 'render()' }, anchor, block, () =>
        rowsOfResult(template.call(state), view, svg),
      ).update();
    }
    (root as Element).removeAttribute?.('x:cloak');
  }, true);

  return { dispose: () => scope.dispose(), refresh: () => scope.refresh() };
}
