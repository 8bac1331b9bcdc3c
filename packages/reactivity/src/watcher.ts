import { effect } from '@preact/signals-core';
import { reportError } from './errors';
import { enqueue, holdBack, refreshing } from './queue';
import { Scope } from './scope';

const RUNS_PER_FLUSH = 100;

let created = 0;

interface Subscription {
  dispose(): void;
}

/**
 * A scope that calls `read` again, from the queue, when a signal that it read changes. It is the base of
 * `watch`, `watchEffect` and template bindings; what it owns survives a run.
 */
export abstract class Watcher extends Scope {
  /** @internal */
  readonly order = created++;
  private subscription: Subscription | undefined = undefined;
  private queued = false;
  private lastFlush = 0;
  private runs = 0;

  /** Names this watcher in an error. */
  protected abstract describe(): string;

  protected abstract read(): void;

  /** Calls `read` now, and depends on what it reads. Never throws. */
  update(): void {
    if (this.disposed) return;
    this.subscription?.dispose();
    this.subscription = undefined;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    const watcher = this;
    try {
      // Preact has no scheduler hook, so each effect serves one run: when woken it only queues the next.
      effect(function (this: Subscription) {
        if (watcher.subscription) return watcher.wake();
        watcher.subscription = this;
        try {
          watcher.read();
        } catch (error) {
          reportError(error);
        }
      });
    } catch (error) {
      // Thrown by a synchronous effect that one of our writes woke. Preact has dropped our subscription.
      reportError(error);
      this.holdBack();
    }
  }

  override refresh(): void {
    this.enqueue();
    super.refresh();
  }

  override dispose(): void {
    this.subscription?.dispose();
    super.dispose();
  }

  /** @internal */
  runQueued(flush: number): void {
    this.queued = false;
    if (this.disposed) return;
    if (flush !== this.lastFlush) {
      this.lastFlush = flush;
      // A watcher that was stopped gets a single run in each later flush, and is not reported again.
      this.runs = this.runs > RUNS_PER_FLUSH + 1 ? RUNS_PER_FLUSH + 1 : 0;
      if (this.runs) return this.update();
    }
    if (++this.runs <= RUNS_PER_FLUSH) return this.update();
    if (this.runs++ === RUNS_PER_FLUSH + 1) {
      reportError(
        new Error(
          `[vitrine] ${this.describe()}: stopped an update loop after ${RUNS_PER_FLUSH} runs. Remove the write to a value that it reads.`,
        ),
      );
    }
    this.holdBack();
  }

  /** A woken effect has forgotten its signals, so a watcher that may not run now waits for another flush. */
  protected holdBack(): void {
    if (!this.queued) holdBack(this);
    this.queued = true;
  }

  private wake(): void {
    if (refreshing) this.refresh();
    else this.enqueue();
  }

  private enqueue(): void {
    if (!this.queued) enqueue(this);
    this.queued = true;
  }
}
