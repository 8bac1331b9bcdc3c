import { guard, onCleanup } from '@vitrine/reactivity';

type Hook = (argument?: unknown) => unknown;

/** Defines `target[name]` for as long as the running scope lasts. A hook that was there is still called. */
export function chainHook(target: object, name: string, hook: Hook): void {
  const hooks = target as Record<string, Hook | undefined>;
  const previous = hooks[name];
  const chained = (hooks[name] = (argument): void => {
    if (previous) guard(() => previous.call(target, argument));
    hook(argument);
  });
  onCleanup(() => {
    // If somebody has since put theirs in front of ours, it stays.
    if (hooks[name] === chained) hooks[name] = previous;
  });
}
