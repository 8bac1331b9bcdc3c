import { onCleanup, signal } from '@vitrine/reactivity';

/** For a page that polls its settings while it waits for a player that never comes. */
const MOST_READS = 5000;

/**
 * Finds the settings that were read while they still had their defaults, by somebody who does not read them again.
 * A read no longer counts once the binding, the effect or the scope that made it has run again or ended.
 */
export class EarlyReads {
  private readonly reads = new Set<{ name: string }>();
  private isRecording = true;
  private isOver = false;

  /** A copy of `defaults` that notices each read. */
  watch<Settings extends object>(defaults: Settings): Settings {
    const watched = Object.create(Object.getPrototypeOf(defaults));
    for (const name of Object.keys(defaults)) {
      let value: unknown = Reflect.get(defaults, name);
      Object.defineProperty(watched, name, {
        enumerable: true,
        configurable: true,
        get: () => (this.record(name), value),
        set: (given) => (value = given),
      });
    }
    return watched;
  }

  /** For code that is called again with the real settings, although its reads are not tracked. */
  ignoring<T>(action: () => T): T {
    const { isRecording } = this;
    this.isRecording = false;
    try {
      return action();
    } finally {
      this.isRecording = isRecording;
    }
  }

  /** Stops recording, and gives the names whose reads still count. */
  finish(): string[] {
    const names = new Set([...this.reads].map(({ name }) => name));
    this.isOver = true;
    this.reads.clear();
    return [...names];
  }

  private record(name: string): void {
    if (!this.isRecording || this.isOver || this.reads.size >= MOST_READS) return;
    const read = { name };
    const forget = (): void => void this.reads.delete(read);
    this.reads.add(read);
    onCleanup(forget);
    // Whatever is tracking this read follows the signal, and lets go of it when it runs again.
    void signal(0, { unwatched: forget }).value;
  }
}
