import type { PlayerEvent } from './host';
import type { PlayerPhase } from './player';

/** `events[index]` leads to `phases[index]`. */
export const events: PlayerEvent[] = ['init', 'show', 'start', 'hide', 'stop'];
export const phases: PlayerPhase[] = ['preloaded', 'shown', 'playing', 'hidden', 'stopped'];

/**
 * The next event that listeners must hear when the host calls `wanted` during `phase`, so that the sequence
 * stays well formed. False once there is none left, and for a call that is a repeat or out of place.
 */
export function nextEvent(phase: PlayerPhase, wanted: PlayerEvent): PlayerEvent | false {
  if (wanted === 'hide' || wanted === 'stop') {
    if (phase === 'shown' || phase === 'playing') return 'hide';
    return phase === 'hidden' && wanted === 'stop' && 'stop';
  }
  if (phase === 'loading') return 'init';
  if (phase === 'playing' || wanted === 'init') return false;
  if (phase === 'shown') return wanted === 'start' && 'start';
  return phase === 'hidden' ? 'stop' : 'show';
}
