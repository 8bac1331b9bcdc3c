import { createScope, flushSync, onError, reactive } from '@vitrine/reactivity';
import { afterEach, beforeEach, expect } from 'vitest';
import { bind, type BindOptions } from '../index';

const errors: any[] = [];
let scope;

beforeEach(() => {
  scope = createScope();
  scope.onCleanup(onError((error) => errors.push(error)));
});
afterEach(() => {
  scope.dispose();
  document.body.innerHTML = '';
  expect(takeErrors()).toEqual([]);
});

/** The messages reported so far. Any that a test does not take fail it. */
export function takeErrors(): string[] {
  return errors.splice(0).map((error) => error.message);
}

/** The markup of `root` without anchors. */
export function markupOf(root: Element): string {
  return root.innerHTML.replace(/<!--.*?-->/g, '');
}

export function mountOn(root: Element, initial: object, options?: BindOptions) {
  const state: any = reactive(initial);
  const view = scope.run(() => bind(root, state, options));
  return {
    root,
    state,
    view,
    find: (selector): any => root.querySelector(selector),
    all: (selector): any[] => [...root.querySelectorAll(selector)],
    markup: () => (flushSync(), markupOf(root)),
    text: () => (flushSync(), root.textContent),
    set(patch) {
      Object.assign(state, patch);
      flushSync();
    },
  };
}

export function createRoot(markup = '') {
  const root = document.body.appendChild(document.createElement('div'));
  root.innerHTML = markup;
  return root;
}

export function mount(template: BindOptions['template'], initial: object = {}, options?: BindOptions) {
  return mountOn(createRoot(), initial, { template, ...options });
}
