import type { Player } from '@vitrine/player-bridge';
import { effect, untracked } from '@vitrine/reactivity';
import { dropHeldStarts, holdStarts } from './held-starts';

/** Long enough for a slow player, and short enough for an author who is looking at a blank page. */
const PATIENCE = 5000;

/** Each gives up one wait. */
const waits = new Set<() => void>();

/** Its widgets wait for their container in any case, and the rest of its page is not its own. */
function isDashboard(player: Player<unknown>): boolean {
  return 'container' in player.context.peek();
}

/** Keeps the page's widgets from starting, by any route, if `player` has yet to send its settings. Says whether. */
export function holdPageFor(player: Player<unknown>): boolean {
  const holds = player.phase.peek() === 'loading' && !isDashboard(player);
  if (holds) holdStarts();
  return holds;
}

function explainBlankPage(): void {
  console.warn(
    '[vitrine] waitForSettings: the player has not sent its settings, so no widget has started. In a browser, use withPreview and add ?preview to the address.',
  );
}

/** Calls `action` now, or within the player's `init`: a host may take the first frame as soon as that returns. */
export function afterInit(player: Player<unknown>, action: () => Promise<void>): Promise<void> {
  if (player.phase.peek() !== 'loading') return action();
  return new Promise((resolve, reject) => {
    const timer = isDashboard(player) ? undefined : setTimeout(explainBlankPage, PATIENCE);
    const giveUp = (): void => {
      waits.delete(giveUp);
      clearTimeout(timer);
      stopFollowing();
    };
    const stopFollowing = effect(() => {
      if (player.phase.value === 'loading') return;
      giveUp();
      try {
        resolve(untracked(action));
      } catch (error) {
        reject(error);
      }
    });
    waits.add(giveUp);
  });
}

export function stopWaiting(): void {
  waits.forEach((giveUp) => giveUp());
  dropHeldStarts();
}
