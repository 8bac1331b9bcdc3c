import { createScope, untracked, type Scope } from '@vitrine/reactivity';
import type { Block } from './blocks/block';
import { inserting } from './blocks/insertion';
import { isIntact, restore } from './blocks/mending/restore';
import { render } from './render';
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
  /** False once another script has emptied the root or, in place, has put the server's HTML back. */
  isIntact(): boolean;
  /**
   * Writes the last value of each binding again, over what other scripts have done, and puts a template's nodes back
   * into a root that has lost them. Returns false for a view in place that is not intact: bind that one again.
   */
  restore(): boolean;
}

/** Lets a state object finish its own set-up before the first read. */
const ADOPT = 'vitrine.adopt';

/** On a root whose children are bound in place: ends that view. Every copy of Vitrine in the page knows it. */
const END_VIEW = 'vitrine.endView';

/** Two views on the same children would each answer every click. */
function takeOver(root: Node, scope: Scope): void {
  const [marked, key] = [root as unknown as Record<symbol, (() => void) | undefined>, Symbol.for(END_VIEW)];
  marked[key]?.();
  marked[key] = () => scope.dispose();
  scope.onCleanup(() => delete marked[key]);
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
  const view: ViewContext = {
    root,
    state,
    scope,
    name,
    nested,
    reported: new WeakSet(),
    selectors: new Map(),
  };
  if (template == null) takeOver(root, scope);
  let block!: Block;
  inserting(() => (block = render(view, template, interpolate)), true);

  return {
    dispose: () => scope.dispose(),
    refresh: () => scope.refresh(),
    isIntact: () => isIntact(block),
    restore: () => scope.disposed || untracked(() => restore(block)),
  };
}
