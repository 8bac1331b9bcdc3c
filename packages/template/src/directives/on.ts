import { createTimer, debounceDelay } from './debounce';
import type { Directive, DirectiveContext } from './directive';
import { HELD_KEYS, readEvent } from './modifiers';

function isKey(modifier: string, { key = '' }: KeyboardEvent): boolean {
  const name = modifier.replace(/(.)-/g, '$1').toLowerCase();
  const pressed = key === ' ' ? 'space' : key.toLowerCase();
  return pressed === name || pressed === `arrow${name}` || (name === 'esc' && pressed === 'escape');
}

function isShown(element: Element | null): boolean {
  return !element || ((element as HTMLElement).style.display !== 'none' && isShown(element.parentElement));
}

export const on: Directive = ({ argument, modifiers, handler }) => {
  const { type, keys } = readEvent(argument, modifiers);
  const run = handler();
  const has = (modifier: string): boolean => modifiers.includes(modifier);
  const delay = debounceDelay(modifiers);

  if (!modifiers.length) {
    const listener = (event: Event, context: DirectiveContext): void => context.call(run, event);
    return { mount: (element, context) => context.listen(element, type, listener) };
  }

  return {
    mount(element, context) {
      const wait = createTimer(context);
      const target = has('window') ? window : has('document') || has('outside') ? document : element;
      let done = false;
      // Decided on the way down, so that the click that shows the element does not count as outside it.
      let isOutside = !has('outside');
      if (!isOutside) {
        context.listen(
          window,
          type,
          (event) => (isOutside = isShown(element) && !event.composedPath().includes(element)),
          { capture: true },
        );
      }
      const listener = (event: Event): void => {
        if (done || !isOutside || (has('self') && event.target !== element)) return;
        if (HELD_KEYS.some((key) => has(key) && !(event as KeyboardEvent)[`${key}Key` as 'altKey'])) return;
        if (keys.length && !keys.some((key) => isKey(key, event as KeyboardEvent))) return;
        if (has('prevent')) event.preventDefault();
        if (has('stop')) event.stopPropagation();
        done = has('once');
        if (delay) wait(() => context.call(run, event), delay);
        else context.call(run, event);
      };
      context.listen(target, type, listener, { capture: has('capture'), passive: has('passive') });
    },
  };
};
