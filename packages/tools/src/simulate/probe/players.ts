import type { Host, PlayerConfig, PlayerEvent, SettingsDeclaration } from '@vitrine/player-bridge';

/** The part of the bridge's `PlayerInternals` that the probe uses. */
export interface PagePlayer {
  host: Host;
  playback: {
    phase: { peek(): string; subscribe(listener: (phase: string) => void): unknown };
    config: { peek(): PlayerConfig };
    emit(event: PlayerEvent, config?: unknown): void;
  };
  problems: { latest: { subscribe(listener: (problems: readonly { message: string }[]) => void): unknown } };
  describeSettings?(): Record<string, unknown>;
}

export type Declaration = Pick<SettingsDeclaration, 'fields' | 'defaults'>;

/** `settings` may also be an object that only reads a config. */
type Observer = (player: PagePlayer, settings?: Partial<Declaration>) => void;

const OBSERVER = Symbol.for('vitrine.observer');

/** Hears of each `connectPlayer` in this page, just before it returns. */
export function onPlayer(observer: Observer): void {
  const page = window as { [OBSERVER]?: Observer };
  const earlier = page[OBSERVER];
  page[OBSERVER] = (player, settings) => {
    earlier?.(player, settings);
    observer(player, settings);
  };
}
