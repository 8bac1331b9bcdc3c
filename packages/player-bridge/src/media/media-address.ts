import { createScope, guard, nextTick, signal, type Scope } from '@vitrine/reactivity';
import type { MediaFile } from './download';
import type { MediaStore } from './media-store';

/** How long a first download may keep the screen empty before the file is shown from the network. */
const PATIENCE = 3000;

/** The address of one file, and its object URL. It ends with the last of its owners, or earlier if it is told to. */
export class MediaAddress {
  /** Undefined once it has ended. */
  readonly current = signal<string | undefined>('', {
    watched: () => (this.isAbandoned = false),
    unwatched: () => {
      this.isAbandoned = true;
      this.endIfUnused();
    },
  });
  /** Whether it has been followed, and no longer is. */
  isAbandoned = false;
  /** Whether code that is not a binding has asked for it, and so may have kept the address itself. */
  mayBeCopied = false;
  /** For each owner, a scope inside it. The key is undefined for a caller outside any scope. */
  private readonly owners = new Map<Scope | undefined, Scope>();
  private file: MediaFile | undefined;
  private objectUrl: string | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private ended = false;

  constructor(
    private readonly url: string,
    private readonly store: MediaStore,
    private readonly library: { abandoned(address: MediaAddress): void; ended(): void },
  ) {
    guard(() => this.open());
  }

  addOwner(owner: Scope | undefined): void {
    if (this.owners.has(owner)) return;
    const link = createScope(owner ?? null);
    this.owners.set(owner, link);
    link.onCleanup(() => {
      this.owners.delete(owner);
      this.endIfUnused();
    });
  }

  /** Takes up a newer file, if it is time to ask and the server has one. */
  async update(): Promise<void> {
    this.show(await this.store.update(this.url));
  }

  /** Also looks on the device again, which may not have answered before. */
  async refresh(): Promise<void> {
    if (!this.file) this.show(await this.store.find(this.url));
    await this.update();
  }

  /** An element that failed to load tries again only when its address is set anew. */
  retryNetwork(): void {
    if (this.current.peek() !== this.url) return;
    this.publish('');
    void nextTick().then(() => this.fallBack());
  }

  end(): void {
    if (this.ended) return;
    this.ended = true;
    clearTimeout(this.timer);
    this.owners.forEach((link) => link.dispose());
    this.library.ended();
    // Those who still hold a signal find out that it is out of date.
    this.publish(undefined);
  }

  private async open(): Promise<void> {
    // Asked first, so that a download that ends meanwhile is not missed.
    const updating = this.store.update(this.url);
    this.show(await this.store.find(this.url));
    if (this.ended) return;
    if (!this.objectUrl) this.timer = setTimeout(() => this.fallBack(), PATIENCE);
    this.show((await updating) ?? (this.objectUrl ? undefined : await this.store.update(this.url)));
    clearTimeout(this.timer);
    this.fallBack();
  }

  private fallBack(): void {
    if (this.current.peek() === '') this.publish(this.url);
  }

  private show(file: MediaFile | undefined): void {
    if (!file || file === this.file || this.ended) return;
    this.file = file;
    this.publish(URL.createObjectURL(file.blob), true);
  }

  private publish(address: string | undefined, isObjectUrl = false): void {
    const old = this.objectUrl;
    this.objectUrl = isObjectUrl ? address : undefined;
    guard(() => (this.current.value = address));
    if (old) URL.revokeObjectURL(old);
  }

  /** A binding lets go of its signals between a change and its next run, so this waits for the queued updates. */
  private endIfUnused(): void {
    if (this.ended) return;
    void nextTick().then(() => {
      if (!this.owners.size) this.end();
      else if (this.isAbandoned) this.library.abandoned(this);
    });
  }
}
