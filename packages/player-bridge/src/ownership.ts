import { createScope, effect, guard, untracked, type Scope } from '@vitrine/reactivity';

/**
 * Runs `start` in a new scope that also takes the clean-up it returns, and gives the function that ends it.
 * A scope, unlike a bare clean-up, leaves nothing in a long-lived owner when it ends early.
 */
export function own(start: (scope: Scope) => unknown, parent?: Scope | null): () => void {
  const scope = createScope(parent);
  const cleanup = scope.disposed || untracked(() => scope.run(() => guard(() => start(scope))));
  if (typeof cleanup === 'function') scope.onCleanup(cleanup as () => void);
  return () => scope.dispose();
}

/** Runs `action`, in a scope of its own, each time that `read` runs and holds. It does not wait for the queue. */
export function whenever(read: () => unknown, action: (scope: Scope) => unknown): () => void {
  return own((owner) => effect(() => (read() ? own(action, owner) : undefined)));
}
