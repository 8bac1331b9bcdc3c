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
  private stoppedIn = -1;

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
      this.interrupt();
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
    if (flush !== this.lastFlush) this.runs = 0;
    this.lastFlush = flush;
    // While it keeps looping, a stopped watcher gets one run in each flush and is not reported again.
    const stillLooping = this.stoppedIn >= flush - 1;
    if (this.runs++ < (stillLooping ? 1 : RUNS_PER_FLUSH)) return this.update();
    this.stoppedIn = flush;
    if (!stillLooping) {
      const cause = `stopped an update loop after ${RUNS_PER_FLUSH} runs`;
      reportError(
        new Error(`[vitrine] ${this.describe()}: ${cause}. Remove the write to a value that it reads.`),
      );
    }
    this.interrupt();
  }

  /** A woken effect has forgotten its signals, so a watcher that may not run now waits for another flush. */
  protected interrupt(): void {
    if (!this.queued) holdBack(this);
    this.queued = true;
  }

  private wake(): void {
    if (refreshing) this.refresh();
    else this.enqueue();
  }

  /** Has `read` called again in the next flush. */
  protected enqueue(): void {
    if (!this.queued) enqueue(this);
    this.queued = true;
  }
}
