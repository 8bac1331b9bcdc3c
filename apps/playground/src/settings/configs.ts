import { xinjectable, xproperty } from '@vitrine/widget';
import type { PlaylistItem } from '../catalog';

type Config = Record<string, unknown>;

/** What the visitor has entered in each example's form. Like a real player, it sends that on unchecked. */
@xinjectable({ providedIn: 'root' })
export class Configs {
  @xproperty() private changes: Record<string, Config> = {};

  of({ name, settings }: PlaylistItem): Config {
    return { ...settings?.defaults, ...this.changes[name] };
  }

  /** A new object after each edit. */
  changesTo({ name }: PlaylistItem): Config | undefined {
    return this.changes[name];
  }

  set({ name }: PlaylistItem, key: string, value: unknown): void {
    this.changes = { ...this.changes, [name]: { ...this.changes[name], [key]: value } };
  }

  reset({ name }: PlaylistItem): void {
    this.changes = { ...this.changes, [name]: {} };
  }
}
