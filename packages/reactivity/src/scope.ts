import { untracked } from '@preact/signals-core';
import { guard } from './errors';

let current: Scope | undefined;

/** Owns the scopes, watchers and clean-ups that are made while it runs, and ends them together. */
export class Scope {
  disposed = false;
  // Children form a linked list from the newest, so that one leaves in constant time.
  /** @internal */
  parent: Scope | undefined = undefined;
  private newestChild: Scope | undefined = undefined;
  private older: Scope | undefined = undefined;
  private newer: Scope | undefined = undefined;
  private cleanups: (() => void)[] | undefined = undefined;

  /** `parent` defaults to the running scope; `null` makes a scope that only `dispose` ends. */
  constructor(parent: Scope | null | undefined = current) {
    if (parent?.disposed) this.disposed = true;
    else if (parent) this.link(parent);
  }

  private link(parent: Scope): void {
    this.parent = parent;
    this.older = parent.newestChild;
    if (this.older) this.older.newer = this;
    parent.newestChild = this;
  }

  private unlink(): void {
    const { parent, older, newer } = this;
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else if (parent) parent.newestChild = older;
    this.parent = this.older = this.newer = undefined;
  }

  /** Makes this scope end with `owner`, and no longer with the one that it was made in. */
  moveTo(owner: Scope): void {
    if (this.disposed || owner.disposed) return this.dispose();
    this.unlink();
    this.link(owner);
  }

  /** Calls `action` with this scope as the owner of what it makes. Ownership does not pass an `await`. */
  run<T>(action: () => T): T {
    const outer = current;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    current = this;
    try {
      return action();
    } finally {
      current = outer;
    }
  }

  /** Calls `cleanup` when this scope ends, or at once if it has ended. */
  onCleanup(cleanup: () => void): void {
    if (this.disposed) untracked(() => guard(cleanup));
    else (this.cleanups ||= []).push(cleanup);
  }

  /** Queues every watcher in this scope, for changes that no signal announced. */
  refresh(): void {
    for (let child = this.newestChild; child; child = child.older) child.refresh();
  }

  /** Ends the children, then calls the clean-ups, each newest first. */
  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    this.unlink();
    this.clear();
  }

  /** Ends what this scope owns, but not the scope. */
  protected clear(): void {
    while (this.newestChild) this.newestChild.dispose();
    while (this.cleanups?.length) untracked(() => guard(this.cleanups!.pop()!));
  }
}

/**
 * Makes a scope inside `parent`: by default the running scope, with `null` none.
 *
 * @example
 * const scope = createScope();
 * scope.run(() => watchEffect(() => draw(size.value)));
 * scope.dispose();
 */
export function createScope(parent?: Scope | null): Scope {
  return new Scope(parent);
}

/** Calls `cleanup` when the running scope ends or its watcher runs again. Outside a scope nothing ever ends. */
export function onCleanup(cleanup: () => void): void {
  current?.onCleanup(cleanup);
}

/** Whether the running scope is `scope`, or one inside it. */
export function isRunningIn(scope: Scope): boolean {
  let inner = current;
  while (inner && inner !== scope) inner = inner.parent;
  return !!inner;
}
