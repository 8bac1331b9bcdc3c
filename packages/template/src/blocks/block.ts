import { Watcher, type Scope } from '@vitrine/reactivity';
import type { Frame } from '../expression/types';
import { copyNodes, type Plan, type ValueStep } from '../plan';
import { describeBinding, reportBinding } from '../report';
import type { ViewContext } from '../view';

const UNSET = {};
const SLOTS_PER_STEP = 3;

/** Brings one binding up to date. Its three slots, from `at`, are its node, its last value and its memo. */
function apply(step: ValueStep, block: Block, slots: unknown[], at: number): void {
  const last = slots[at + 1];
  try {
    const value = step.evaluate(block);
    // An object may have changed inside, and reading it again keeps the dependencies on its parts.
    if (value === last && (typeof value !== 'object' || !value)) return;
    slots[at + 2] = step.update(slots[at] as never, value, slots[at + 2] as never);
    slots[at + 1] = value;
  } catch (error) {
    // A neighbour that shares the watcher must not make a broken binding say the same again.
    slots[at + 1] = new Failure(String(error));
    if (!(last instanceof Failure && last.text === String(error))) {
      reportBinding(block.view, step.label, slots[at] as Node, error);
    }
  }
}

class Failure {
  constructor(readonly text: string) {}
}

/** A binding with a watcher of its own. */
export class Binding extends Watcher {
  private readonly slots: unknown[];

  constructor(
    private readonly step: ValueStep,
    node: Node,
    private readonly block: Block,
  ) {
    super(block);
    this.slots = [node, UNSET, undefined];
  }

  protected describe(): string {
    return describeBinding(this.block.view, this.step.label, this.slots[0] as Node);
  }

  protected read(): void {
    apply(this.step, this.block, this.slots, 0);
  }
}

/** One live copy of a plan: a run of sibling nodes, the frame of its expressions and the owner of its bindings. */
export class Block extends Watcher implements Frame {
  readonly state: object;
  first: Node;
  last: Node;
  private readonly slots: unknown[];

  constructor(
    readonly plan: Plan,
    readonly view: ViewContext,
    owner: Scope,
    readonly outer: Frame | undefined,
    readonly values: unknown[],
    public key?: unknown,
  ) {
    super(owner);
    this.state = view.state;
    const { content, shared, steps } = plan;
    const nodes = content && copyNodes(plan);
    const root = nodes ? nodes[0] : plan.element!;
    const several = content?.nodeType === 11;
    this.first = several ? root.firstChild! : root;
    this.last = several ? root.lastChild! : root;

    const slots = (this.slots = new Array(shared.length * SLOTS_PER_STEP));
    for (let index = 0; index < shared.length; index++) {
      slots[index * SLOTS_PER_STEP] = nodes ? nodes[shared[index].index!] : shared[index].node;
      slots[index * SLOTS_PER_STEP + 1] = UNSET;
    }
    if (shared.length) this.update();
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      step.start(nodes ? nodes[step.index!] : step.node, this);
    }
  }

  protected describe(): string {
    return describeBinding(this.view, this.plan.shared.map((step) => step.label).join(' '), this.first);
  }

  protected read(): void {
    const { shared } = this.plan;
    for (let index = 0; index < shared.length; index++)
      apply(shared[index], this, this.slots, index * SLOTS_PER_STEP);
  }

  /** Calls `action` for each of the block's nodes, which it may move or remove. */
  eachNode(action: (node: ChildNode) => void): void {
    for (let node = this.first as ChildNode | null, next; node; node = next) {
      next = node === this.last ? null : node.nextSibling;
      action(node);
    }
  }
}
