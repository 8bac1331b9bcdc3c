import { guard } from '@vitrine/reactivity';
import type { Player } from './player';

export function checkDuration(subject: string, ms: number): void {
  if (typeof ms !== 'number' || !(ms >= 0)) {
    throw new Error('[vitrine] player.' + subject + ': ' + ms + ' is not a duration. Pass a number of ms.');
  }
}

/** Calls `action` when `performance.now()`, which setting the clock does not move, reaches `due`. */
export function setAlarm(due: number, action: () => void): () => void {
  // `setTimeout` fires at once for a delay of 25 days, so a long wait is taken in parts.
  const LONGEST_DELAY = 1e9;
  let timer: ReturnType<typeof setTimeout>;
  const arm = (): void => {
    const delay = due - performance.now();
    timer = delay > LONGEST_DELAY ? setTimeout(arm, LONGEST_DELAY) : setTimeout(action, delay);
  };
  arm();
  return () => clearTimeout(timer);
}

/** Calls `action` every `ms` of playing time. */
export function repeat(whilePlaying: Player['whilePlaying'], ms: number, action: () => unknown): () => void {
  let remaining = ms;
  return whilePlaying(() => {
    let due = performance.now() + remaining;
    const tick = (): void => {
      // Ticks stay on their grid, so lateness does not add up. Missed ones are skipped, and so is one that
      // would follow this one within half a period.
      due += ms + ms * Math.round((performance.now() - due) / ms);
      cancel = setAlarm(due, tick);
      guard(action);
    };
    let cancel = setAlarm(due, tick);
    return () => {
      cancel();
      remaining = due - performance.now();
    };
  });
}
