import type { PlayerEvent } from '@vitrine/player-bridge';

export interface Step {
  hook: PlayerEvent;
  /** `player.phase` after the hook. */
  phase: string;
  meaning: string;
}

export const steps: readonly Step[] = [
  { hook: 'init', phase: 'preloaded', meaning: 'Off screen, with its first frame already rendered' },
  { hook: 'show', phase: 'shown', meaning: 'About to appear' },
  { hook: 'start', phase: 'playing', meaning: 'On screen, with its timers running' },
  { hook: 'hide', phase: 'hidden', meaning: 'About to leave, with its timers paused' },
  { hook: 'stop', phase: 'stopped', meaning: 'Off screen, and may be destroyed' },
];
