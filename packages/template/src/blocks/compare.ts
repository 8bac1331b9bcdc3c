import { signal, untracked, Watcher, type Signal } from '@vitrine/reactivity';
import type { Evaluate } from '../expression/types';
import type { ViewContext } from '../view';
import type { Block } from './block';

type Waiter = Signal<unknown>;

const IDLE_LIMIT = 16;

/** Follows one outer value, and wakes the rows that wait for it to become theirs. */
class Selector extends Watcher {
  // Each signal holds its own key, so that one pair of callbacks serves all.
  private readonly waiting = new Map<unknown, Waiter>();
  private readonly options: Record<'watched' | 'unwatched', (this: Waiter) => void>;
  readonly readOuter: () => unknown;

  constructor({ scope, state }: ViewContext, outer: Evaluate) {
    super(scope);
    const { waiting } = this;
    const frame = { state, values: [] };
    this.readOuter = () => outer(frame);
    // A row stops reading at each of its updates. Deleting and adding one key again and again slows a large Map
    // down in proportion to its size, so signals without a reader are dropped in bulk.
    const idle = new Set<Waiter>();
    this.options = {
      watched() {
        idle.delete(this);
      },
      unwatched() {
        if (idle.add(this).size < IDLE_LIMIT + waiting.size / 2) return;
        for (const waiter of idle) waiting.delete(waiter.peek());
        idle.clear();
      },
    };
  }

  protected describe(): string {
    return 'a comparison in x:for';
  }

  protected read(): void {
    try {
      this.wakeRows(this.readOuter());
    } catch {
      // Each row meets the error itself, and reports it.
      for (const key of [...this.waiting.keys()]) this.wakeRows(key);
    }
  }

  waitFor(key: unknown): void {
    let waiter = this.waiting.get(key);
    if (!waiter) this.waiting.set(key, (waiter = signal(key, this.options)));
    void waiter.value;
  }

  private wakeRows(key: unknown): void {
    const waiter = this.waiting.get(key);
    this.waiting.delete(key);
    if (waiter) waiter.value = {};
  }
}

/**
 * `row.id === selected`, such that a change of `selected` wakes two rows and not all: the row that matches
 * depends on the outer value, and each other row only on that value becoming its own.
 */
export function compare(local: Evaluate, outer: Evaluate): Evaluate {
  return (frame) => {
    const { view } = frame as Block;
    const key = local(frame);
    let selector = view.selectors.get(outer) as Selector | undefined;
    if (!selector) {
      view.selectors.set(outer, (selector = new Selector(view, outer)));
      selector.update();
    }
    try {
      if (key !== untracked(selector.readOuter)) {
        selector.waitFor(key);
        return false;
      }
    } catch {
      // Thrown again below, where the read is tracked, so that the row recovers.
    }
    return key === outer(frame);
  };
}
