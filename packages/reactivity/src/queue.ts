import { untracked } from '@preact/signals-core';
import { pop, push } from './heap';

export interface Job {
  /** Creation order. An owner is older than all it owns, so the oldest job first is the outermost first. */
  readonly order: number;
  /** Must not throw. `flush` is the same number for all jobs of one flush. */
  runQueued(flush: number): void;
}

const queue: Job[] = [];
const heldBack: Job[] = [];
let scheduled: Promise<void> | undefined;
let flushing = false;
let flushes = 0;

export let refreshing = false;

function schedule(): void {
  scheduled ||= Promise.resolve().then(() => {
    scheduled = undefined;
    flushSync();
  });
}

export function enqueue(job: Job): void {
  push(queue, job);
  if (!flushing) schedule();
}

/** Queues `job` for whichever flush comes next, without causing one. */
export function holdBack(job: Job): void {
  heldBack.push(job);
}

/** Runs the queued updates now. Inside a flush it does nothing, because that flush will reach them. */
export function flushSync(): void {
  if (flushing) return;
  if (queue.length) {
    flushing = true;
    flushes++;
    for (const job of heldBack.splice(0)) push(queue, job);
    untracked(() => {
      while (queue.length) pop(queue).runQueued(flushes);
    });
  }
  flushing = refreshing = false;
}

/** Resolves once the updates that are queued now, and those that they cause, have run. */
export function nextTick(): Promise<void> {
  return Promise.resolve(scheduled).then(() => scheduled);
}

/**
 * Announces that values were changed in place: until the next flush ends, a watcher that wakes also
 * re-runs every watcher that it owns, as a list does its rows.
 */
export function refreshReaders(): void {
  refreshing = true;
  schedule();
}
