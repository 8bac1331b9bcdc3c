import { Watcher, type Scope } from '@vitrine/reactivity';
import type { Frame } from '../expression/types';
import { isText, native, nextOf } from '../native';
import { copyNodes, type ListenerStep, type Plan, type ValueStep } from '../plan';
import { describeBinding, reportBinding } from '../report';
import type { ViewContext } from '../view';
import { bringBack } from './mending/bring-back';
import type { Region } from './region';

const UNSET = {};

class Failure {
  constructor(readonly text: string) {}
}

/** A binding with a watcher of its own. */
export class Binding extends Watcher {
  constructor(
    private readonly step: ValueStep,
    private readonly block: Block,
  ) {
    super(block);
  }

  protected describe(): string {
    return describeBinding(this.block.view, this.step.label, this.block.nodes[this.step.index!]);
  }

  protected read(): void {
    this.block.apply(this.step);
  }
}

/** One live copy of a plan: its nodes, the frame of its expressions and the owner of its bindings. */
export class Block extends Watcher implements Frame {
  readonly state: object;
  readonly outer: Block | undefined;
  readonly nodes: Node[];
  /** The ends of a row in the page: its own nodes, or what another script has put around them or in their place. */
  first!: Node;
  last!: Node;
  regions?: Region[];
  /** The scope of each component that the block hosts. */
  components?: Scope[];
  /** What directives have to do, besides their updates, when the view is restored. */
  restorers?: (() => void)[];
  private readonly slots: unknown[];

  constructor(
    readonly plan: Plan,
    readonly view: ViewContext,
    readonly region: Region | undefined,
    readonly values: unknown[],
    public key?: unknown,
  ) {
    super(region || view.scope);
    this.state = view.state;
    this.outer = region?.block;
    const nodes = (this.nodes = plan.nodes || copyNodes(plan));
    const several = plan.content?.nodeType === 11;
    this.first = several ? nodes[0].firstChild! : nodes[0];
    this.last = several ? nodes[0].lastChild! : nodes[0];

    const { values: bindings, shared, steps } = plan;
    const slots = (this.slots = new Array(2 * bindings.length));
    for (let slot = 0; slot < slots.length; slot += 2) slots[slot] = UNSET;
    if (shared.length) this.update();
    for (let index = 0; index < steps.length; index++) steps[index].start(nodes[steps[index].index!], this);
  }

  protected describe(): string {
    return describeBinding(this.view, this.plan.shared.map((step) => step.label).join(' '), this.first);
  }

  protected read(): void {
    const { shared } = this.plan;
    for (let index = 0; index < shared.length; index++) this.apply(shared[index]);
  }

  /** Brings one binding up to date. */
  apply(step: ValueStep): void {
    const { slots } = this;
    const { slot } = step;
    const node = this.nodes[step.index!];
    const last = slots[slot];
    try {
      const value = step.evaluate(this);
      // An object may have changed inside, and reading it again keeps the dependencies on its parts.
      if (value === last && (typeof value !== 'object' || !value)) return;
      if (last !== UNSET && this.isDisturbed(step.index!)) bringBack(this, step.index!);
      slots[slot + 1] = step.update(node as never, value, slots[slot + 1] as never);
      slots[slot] = value;
    } catch (error) {
      // A neighbour that shares the watcher must not make a broken binding say the same again.
      slots[slot] = new Failure(String(error));
      if (!(last instanceof Failure && last.text === String(error))) {
        reportBinding(this.view, step.label, node, error);
      }
    }
  }

  /** Gives a binding its last value once more, if it has one. */
  repeat({ index, slot, update }: ValueStep): void {
    const { slots } = this;
    if (slots[slot] === UNSET || slots[slot] instanceof Failure) return;
    slots[slot + 1] = update(this.nodes[index!] as never, slots[slot], slots[slot + 1] as never);
  }

  /** What the text node at `index` should hold. */
  textAt(index: number): string {
    const source = this.plan.texts[index]!;
    return typeof source === 'string' ? source : (this.slots[source.slot + 1] as string | undefined) || '';
  }

  /** A quick test for whether another script may have replaced a node, or split or merged a text. */
  isDisturbed(index: number): boolean {
    const node = this.nodes[index];
    if (!native(node).isConnected) return true;
    return this.plan.texts[index] !== undefined && isText(node) && node.length !== this.textAt(index).length;
  }

  handleEvent(event: Event): void {
    const isFor = ({ type, index }: ListenerStep): boolean =>
      type === event.type && this.nodes[index!] === event.currentTarget;
    for (const step of this.plan.listeners.filter(isFor)) step.handle(event, this);
  }

  /** Calls `action` for each node of a row, which it may move or remove. */
  eachNode(action: (node: Node) => void): void {
    for (let node: Node | null = this.first, next; node; node = next) {
      next = node === this.last ? null : nextOf(node);
      action(node);
    }
  }
}
