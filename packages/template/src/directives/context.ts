import { untracked, Watcher, type Scope } from '@vitrine/reactivity';
import type { Block } from '../blocks/block';
import { afterInsert } from '../blocks/insertion';
import { reference } from '../expression/members';
import type { CompiledHandler, Operand, Reference } from '../expression/types';
import { native } from '../native';
import { describeBinding } from '../report';
import type { DirectiveBehavior, DirectiveContext, Expression, Handler } from './directive';
import { listenOn, listenOnShared } from './listeners';
import { forgetMembers } from './members';
import { callHandler, runAt } from './running';

/** Throws unless `expression` is a name or a path that can be assigned. */
export function requireAssignable(expression: Expression): Expression {
  const { place, readOnly } = expression as unknown as Operand;
  if (!place)
    throw new TypeError(readOnly || 'This cannot be assigned. Write a name or a path, such as user.name.');
  return expression;
}

class DirectiveWatcher extends Watcher {
  constructor(
    private readonly context: BindingContext,
    private readonly action: () => unknown,
  ) {
    super(context.block);
  }

  protected describe(): string {
    const { block, label, element } = this.context;
    return describeBinding(block.view, label, element);
  }

  override refresh(): void {
    forgetMembers();
    super.refresh();
  }

  protected read(): void {
    this.clear();
    this.context.runIn(this, this.action);
  }
}

export class BindingContext implements DirectiveContext {
  constructor(
    readonly element: Element,
    readonly block: Block,
    readonly label: string,
  ) {}

  /** Runs a directive's code as part of `scope`, and keeps the clean-up that it may return. */
  runIn(scope: Scope, action: () => unknown): void {
    const cleanup = runAt(this, scope, action);
    if (typeof cleanup === 'function') scope.onCleanup(cleanup as () => void);
  }

  mount(mount: NonNullable<DirectiveBehavior['mount']>): void {
    this.runIn(this.block, () => mount(this.element, this));
  }

  evaluate(expression: Expression): unknown {
    return (expression as unknown as Operand)(this.block);
  }

  reference(expression: Expression): Reference {
    return reference((requireAssignable(expression) as unknown as Operand).place!, this.block);
  }

  call(handler: Handler, event: Event, args?: unknown[]): void {
    callHandler(this, handler as unknown as CompiledHandler, event, args);
  }

  run(action: () => unknown): void {
    if (!this.block.disposed) untracked(() => runAt(this, this.block, action));
  }

  watch(action: () => unknown): void {
    new DirectiveWatcher(this, action).update();
  }

  listen(...[target, type, listener, options]: Parameters<DirectiveContext['listen']>): void {
    const handle = this.guarded(listener);
    if (target !== this.element) this.onCleanup(listenOnShared(target, type, handle, options));
    else if (!this.block.plan.content) this.onCleanup(listenOn(target, type, handle, options));
    // A copied element takes its own listeners to the garbage collector.
    else native(target).addEventListener(type, handle, options);
  }

  /** A method of its own, so that each row's closure keeps only what it needs. */
  private guarded(listener: (event: Event, context: DirectiveContext) => void): (event: Event) => void {
    return (event) => this.run(() => listener(event, this));
  }

  afterInsert(action: () => unknown): void {
    afterInsert(() => this.block.disposed || this.runIn(this.block, action));
  }

  onCleanup(cleanup: () => void): void {
    this.block.onCleanup(cleanup);
  }

  /** Calls `action` whenever the view is restored after other scripts have been at it. */
  onRestore(action: () => void): void {
    (this.block.restorers ||= []).push(action);
  }
}
