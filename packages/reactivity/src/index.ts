export {
  batch,
  computed,
  effect,
  signal,
  Signal,
  untracked,
  type ReadonlySignal,
} from '@preact/signals-core';
export { toRaw } from './deep/identity';
export { reactive } from './deep/reactive';
export { snapshot, type Snapshot } from './deep/snapshot';
export { guard, onError, reportError, type ErrorHandler } from './errors';
export { flushSync, nextTick, refreshReaders } from './queue';
export { createScope, isRunningIn, onCleanup, type Scope } from './scope';
export { watch, watchEffect, type WatchCallback, type WatchOptions, type WatchSource } from './watch';
export { Watcher } from './watcher';
