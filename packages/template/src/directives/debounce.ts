import type { DirectiveContext } from './directive';

const DEFAULT_DELAY = 250;

export const DELAY = /^\d+(ms)?$/;

/** The wait that `.debounce`, `.debounce.500` or `.debounce.500ms` asks for. */
export function debounceDelay(modifiers: string[]): number {
  if (!modifiers.includes('debounce')) return 0;
  return parseInt(modifiers.find((modifier) => DELAY.test(modifier)) || `${DEFAULT_DELAY}`);
}

/** A timer that holds one action at most and ends with the block. Calling it without an action cancels. */
export function createTimer(context: DirectiveContext): (action?: () => void, delay?: number) => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  context.onCleanup(() => clearTimeout(timer));
  return (action, delay) => {
    clearTimeout(timer);
    if (action) timer = setTimeout(action, delay);
  };
}
