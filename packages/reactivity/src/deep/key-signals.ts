import { batch, signal, type Signal } from '@preact/signals-core';

/** Stands for the set of keys. */
export const KEYS = Symbol();
/** Stands for all keys and values. */
export const CONTENTS = Symbol();

const PRECISE_ABSENT_KEYS = 1000;

/** A version signal for each key of one object, made at its first read. */
export class KeySignals {
  protected readonly versions = new Map<unknown, Signal<number>>();

  track(key: unknown, present = true): void {
    let version = this.versions.get(key);
    if (!version) {
      // Nothing ever deletes an absent key, so probing for new ones for months must not grow the table.
      if (!present && this.versions.size > PRECISE_ABSENT_KEYS) return this.track(KEYS);
      this.versions.set(key, (version = signal(0)));
    }
    void version.value;
  }

  /** Wakes the readers of `keys` and of the contents. */
  notify(...keys: unknown[]): void {
    this.notifyAll([...keys, CONTENTS]);
  }

  notifyAll(keys: unknown[] = [...this.versions.keys(), KEYS]): void {
    // A key may have gone, so its signal goes too; its readers make a new one. A mere write keeps the signal,
    // because deleting and adding one key again and again slows a large Map down.
    const forget = keys.includes(KEYS);
    batch(() => {
      for (const key of keys) {
        const version = this.versions.get(key);
        if (forget && key !== KEYS && key !== CONTENTS) this.versions.delete(key);
        if (version) version.value = version.peek() + 1;
      }
    });
  }
}
