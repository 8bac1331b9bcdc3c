import { computed, guard, onCleanup, signal, untracked, type ReadonlySignal } from '@vitrine/reactivity';
import { parseConfig } from './config';
import type { Emit, Host, HostContext, PlayerConfig, PlayerEvent } from './host';
import { yodeckHost } from './hosts/yodeck';
import { own, whenever } from './ownership';
import type { Player, PlayerPhase } from './player';
import { createResource } from './resource';
import { events, nextEvent, phases } from './sequence';
import { checkDuration, repeat } from './timers';

export interface PlayerOptions<Settings> {
  /** Default: `yodeckHost()`. */
  host?: Host;
  /** What `defineSettings` returned. */
  settings?: { read(config?: unknown): Settings };
  /** Calls `exit()` when a showing has played for this many milliseconds. */
  maxDuration?: number;
}

/**
 * Connects to the player that runs this page. The host's hooks exist when it returns, so call it while the
 * script is first evaluated.
 *
 * @example
 * const player = connectPlayer({ settings, maxDuration: 60_000 });
 * player.every(5000, () => slide.value++);
 */
export function connectPlayer<Settings = Record<string, unknown>>({
  host = yodeckHost(),
  settings,
  maxDuration = 0,
}: PlayerOptions<Settings> = {}): Player<Settings> {
  checkDuration('maxDuration', maxDuration);
  const phase = signal<PlayerPhase>('loading');
  const config = signal<PlayerConfig>({});
  const context = signal<HostContext>({});
  const exiting = signal(false);
  const connected = signal(true);
  const listeners = new Set<(event: PlayerEvent) => unknown>();
  const calls: (() => void)[] = [];

  // Writes are guarded because a synchronous effect throws at whoever wrote the signal.
  const emit: Emit = (wanted, given) => {
    calls.push(() => {
      if (wanted === 'init') guard(() => (config.value = parseConfig(given) || config.value));
      for (let event: PlayerEvent | false; (event = nextEvent(phase.value, wanted));) {
        guard(() => (phase.value = phases[events.indexOf(event as PlayerEvent)]));
        for (const listener of [...listeners]) {
          if (listeners.has(listener)) guard(() => listener(event as PlayerEvent));
        }
        if (event === 'stop') exiting.value = false;
      }
    });
    // A call that a listener causes waits until everyone has heard the one before.
    if (calls.length === 1) for (; calls.length; calls.shift()) untracked(calls[0]);
  };

  const on = (event: PlayerEvent, action: (config: PlayerConfig) => unknown): (() => void) => {
    if (!events.includes(event)) {
      throw new Error('[vitrine] player.on: ' + event + ' is not an event. Pass one of ' + events + '.');
    }
    const listener = (heard: PlayerEvent): unknown => heard === event && action(config.value);
    return own(() => {
      listeners.add(listener);
      return () => listeners.delete(listener);
    });
  };
  const whilePlaying: Player['whilePlaying'] = (action) =>
    whenever(
      () => phase.value === 'playing',
      () => action(),
    );
  const every: Player['every'] = (ms, action) => {
    checkDuration('every', ms);
    return repeat(whilePlaying, ms, action);
  };
  const after: Player['after'] = (ms, action) => {
    checkDuration('after', ms);
    const cancel = repeat(whilePlaying, ms, () => {
      cancel();
      return action();
    });
    return cancel;
  };
  const exit = (): void => {
    exiting.value = phase.peek() !== 'stopped';
  };

  const dispose = own(() => {
    whilePlaying(() => {
      if (maxDuration) after(maxDuration, exit);
      whenever(
        () => exiting.value,
        () => host.exit && host.exit(),
      );
    });
    onCleanup(() => {
      emit('stop');
      connected.value = false;
    });
    return host.connect(
      (event, given) => connected.peek() && emit(event, given),
      (given) => guard(() => (context.value = given)),
    );
  }, null);

  return {
    phase,
    config,
    context,
    settings: settings
      ? computed(() => settings.read(config.value))
      : (config as ReadonlySignal as ReadonlySignal<Settings>),
    on,
    exit,
    every,
    after,
    whilePlaying,
    resource: (load, options) =>
      createResource(
        host,
        computed(() => connected.value && phase.value !== 'loading' && config.value),
        whilePlaying,
        load,
        options,
      ),
    dispose,
  };
}
