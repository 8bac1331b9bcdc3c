import { computed, signal, type ReadonlySignal } from '@vitrine/reactivity';
import type { Host, HostStorage, PlayerConfig } from './host';
import { whenever } from './ownership';
import type { Player, Resource, ResourceLoader, ResourceOptions } from './player';
import { checkDuration, repeat, setAlarm } from './timers';

/** The last good value, in memory and in storage. Any other version is read as nothing stored. */
interface StoredValue<T> {
  version: 1;
  /** `Date.now()` when it was loaded. */
  time: number;
  data: T;
}

/** `config` is false before init, and once the player is disposed. */
export function createResource<T>(
  host: Host,
  config: ReadonlySignal<PlayerConfig | false>,
  whilePlaying: Player['whilePlaying'],
  load: ResourceLoader<T>,
  { key, interval = 60_000, timeout = 15_000, staleAfter = 2 * interval }: ResourceOptions = {},
): Resource<T> {
  for (const ms of [interval, timeout, staleAfter]) checkDuration('resource', ms);
  const latest = signal<StoredValue<T>>();
  const error = signal<unknown>();
  const now = signal(0);
  const round = signal({});
  // A value from the future means that the clock was set back, and is no more to be trusted than an old one.
  const age = computed(() => latest.value && Math.abs(now.value - latest.value.time));
  const tick = (): number => (now.value = Date.now());
  const refresh = (): void => {
    round.value = {};
  };
  let backOff = 1000;
  let latestName: string;

  // A round is one load and the wait after it. The next round ends its scope, which silences its answer.
  const dispose = whenever(
    () => config.value && round.value,
    (scope) => {
      const name = 'vitrine.' + (typeof key === 'function' ? key() : key);
      const controller = typeof AbortController === 'function' ? new AbortController() : undefined;
      let cancelTimeout: () => void;

      const withStorage = (use: (storage: HostStorage) => unknown): void => {
        if (!key) return;
        Promise.resolve()
          .then(() => use((host.storage && host.storage(config.value as PlayerConfig)) || localStorage))
          .catch(() => use(localStorage))
          // Full, blocked or corrupt: the resource works on from memory.
          .catch(() => {});
      };
      const restore = (text: string | null): void => {
        const stored: StoredValue<T> = JSON.parse(text!);
        if (stored.version === 1 && stored.time >= 0 && name === latestName && !latest.value)
          latest.value = stored;
      };
      const wait = (ms: number): void => {
        const due = performance.now() + ms;
        cancelTimeout();
        scope.run(() => whilePlaying(() => setAlarm(due, refresh)));
      };

      // Another key selects other data, for which the value so far must not pass.
      if (name !== latestName) latest.value = undefined;
      latestName = name;
      tick();
      whilePlaying(tick);
      repeat(whilePlaying, 1000, tick);
      if (!latest.value) withStorage((storage) => Promise.resolve(storage.getItem(name)).then(restore));
      new Promise<T>((resolve, reject) => {
        cancelTimeout = setAlarm(performance.now() + timeout, () =>
          reject(
            new Error('[vitrine] player.resource: no answer in ' + timeout + ' ms. Pass a longer timeout.'),
          ),
        );
        Promise.resolve(load({ signal: controller && controller.signal })).then(resolve, reject);
      }).then(
        (data) => {
          if (scope.disposed) return;
          wait(interval);
          backOff = 1000;
          error.value = undefined;
          const stored = (latest.value = { version: 1, time: tick(), data });
          withStorage((storage) => storage.setItem(name, JSON.stringify(stored)));
        },
        (reason) => {
          if (scope.disposed) return;
          wait(Math.min((backOff *= 2), 60_000));
          error.value = reason;
        },
      );
      return () => {
        cancelTimeout();
        if (controller) controller.abort();
      };
    },
  );

  return {
    data: computed(() => latest.value && latest.value.data),
    error,
    age,
    stale: computed(() => age.value! > staleAfter),
    refresh,
    dispose,
  };
}
