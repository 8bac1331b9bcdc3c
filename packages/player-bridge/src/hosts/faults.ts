import { guard, onCleanup, onError, reportError } from '@vitrine/reactivity';
import type { Emit } from '../host';
import { describeError } from '../problems';
import { CONCEAL, type Concealing } from '../secrets';

/** A host's log is for finding the first cause, and must not fill up over months. */
const MOST_FAULTS = 20;

/** Gives `send` each different error of the page, without secrets, for as long as the running scope lasts. */
export function forwardFaults(emit: Emit, send: (message: string) => unknown): void {
  const told = new Set<string>();
  const tell = (error: unknown): void => {
    const fault = { '': describeError(error) };
    const message = String(((emit as Concealing)[CONCEAL]?.(fault) ?? fault)['']);
    if (told.has(message) || told.size >= MOST_FAULTS) return;
    told.add(message);
    guard(() => send(message), console.error);
  };
  const passOn = (error: unknown): void => {
    tell(error);
    // The handler that was there before, or the console, hears of it too.
    restore();
    reportError(error);
    restore = onError(passOn);
  };
  let restore = onError(passOn);
  onCleanup(() => restore());

  const onUncaught = (event: Event): void => {
    const { error, reason, message } = event as ErrorEvent & PromiseRejectionEvent;
    tell(error ?? reason ?? message);
  };
  for (const type of ['error', 'unhandledrejection']) {
    addEventListener(type, onUncaught);
    onCleanup(() => removeEventListener(type, onUncaught));
  }
}
