/** What a player tells a widget, in the order in which it normally does. */
export type PlayerEvent = 'init' | 'show' | 'start' | 'hide' | 'stop';

/** The values that a host hands to a widget, before any declaration has read them. */
export type PlayerConfig = Record<string, unknown>;

/** What a dashboard knows about a widget's place. A host gives a new object at each change. */
export interface HostContext {
  /** A host that has containers always has this key. It is `null` while the widget has no place. */
  container?: HTMLElement | null;
  width?: number;
  height?: number;
  isEdit?: boolean;
  isMobile?: boolean;
  dataSources?: unknown[];
  /** Has a new identity at each data update, and only then. */
  data?: unknown[];
  [extra: string]: unknown;
}

/** Passes on one call of the player. `config`, an object or its JSON, goes with `'init'`. Never throws. */
export type Emit = (event: PlayerEvent, config?: unknown) => void;

/** Where resources keep their last good value. If a call throws or rejects, `localStorage` is used instead. */
export interface HostStorage {
  getItem(key: string): string | null | PromiseLike<string | null>;
  setItem(key: string, text: string): unknown;
}

/**
 * The adapter between one kind of player and the bridge. It reports what it knows, in any order: the bridge
 * drops repeats and fills in the steps that were skipped.
 *
 * @example
 * const kiosk: Host = {
 *   connect(emit) {
 *     const start = () => emit('start');
 *     addEventListener('kiosk-wake', start);
 *     return () => removeEventListener('kiosk-wake', start);
 *   },
 * };
 */
export interface Host {
  /** Called once, by `connectPlayer`. May return a function that undoes it. */
  connect(emit: Emit, setContext: (context: HostContext) => void): (() => void) | void;
  /** Asks the player for the next item. Called at most once per showing, and only while playing. */
  exit?(): unknown;
  /** Storage to use in place of `localStorage`, if the player offers one with this config. */
  storage?(config: PlayerConfig): HostStorage | undefined;
}
