import { nextTick, onError, reactive } from '@vitrine/reactivity';
import { bind } from '@vitrine/template';

const checks: [name: string, expected: unknown, observe: () => unknown][] = [];

/** The page only observes. The comparison is made in Node, which shows a difference properly. */
export function check(name: string, expected: unknown, observe: () => unknown) {
  checks.push([name, expected, observe]);
}

export async function runChecks() {
  const results = { actual: {}, expected: {} };
  for (const [name, expected, observe] of checks) {
    const errors: string[] = [];
    const restore = onError((error) => errors.push(String(error)));
    const observed = await new Promise((resolve) => resolve(observe())).catch((error) =>
      errors.push(String(error)),
    );
    restore();
    results.actual[name] = errors.length ? { errors } : observed;
    results.expected[name] = expected;
  }
  return results;
}

export function addToPage(markup: string): any {
  const element = document.body.appendChild(document.createElement('div'));
  element.innerHTML = markup;
  return element;
}

/** Binds `template` and gives what `read` finds at first and after each change. */
export async function follow(
  template: string,
  initial: object,
  read: (root: any, state: any) => unknown,
  ...changes: ((state: any, root: any) => unknown)[]
) {
  const root = addToPage('');
  const state = reactive(initial);
  const view = bind(root, state, { template });
  const seen = [read(root, state)];
  for (const change of changes) {
    await change(state, root);
    await nextTick();
    seen.push(read(root, state));
  }
  view.dispose();
  root.remove();
  return seen;
}

export const text = (root: Node) => root.textContent!.replace(/\s+/g, ' ').trim();

export async function until(condition: () => unknown) {
  for (let tries = 0; !condition(); tries++) {
    if (tries === 1000) throw new Error(`Never true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}
