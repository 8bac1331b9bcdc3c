import {
  inject,
  PLAYER,
  watchEffect,
  Widget,
  WidgetBase,
  xcomputed,
  xproperty,
} from '@vitrine/widget';
import { readFeed, type Feed, type Story } from './read-feed';
import { sampleFeed } from './sample-feed';
import type { Settings } from './settings';

@Widget({
  selector: '.news-feed',
  templateUrl: './news-feed.html',
  styleUrls: ['./news-feed.css'],
  encapsulation: 'emulated',
})
export class NewsFeed extends WidgetBase<Settings> {
  player = inject(PLAYER);
  @xproperty() turn = 0;

  // With the address in the key, one feed's stories never pass for another's.
  feed = this.player.resource(({ signal }) => this.load(signal), {
    key: () => `feed.${this.xctx.settings.feed}`,
    interval: 5 * 60_000,
    staleAfter: 60 * 60_000,
  });

  @xcomputed() get stories(): Story[] {
    return (
      this.feed.data.value?.stories.slice(0, this.xctx.settings.stories) ?? []
    );
  }

  @xcomputed() get position(): number {
    return this.turn % this.stories.length;
  }

  get clock(): string {
    return this.format(this.player.now.value, {
      hour: 'numeric',
      minute: '2-digit',
    });
  }

  get problem(): string {
    const error = this.feed.error.value;
    return error instanceof Error ? error.message : '';
  }

  onWidgetInit(): void {
    // Counts only while on screen, and follows a change of the setting.
    watchEffect(() =>
      this.player.every(this.xctx.settings.seconds * 1000, () => this.turn++),
    );
    // Keeps every picture on the device, before its turn comes.
    watchEffect(() =>
      this.stories.forEach(({ picture }) => this.player.media(picture)),
    );
  }

  dateOf(time: number): string {
    return this.format(time, {
      weekday: 'long',
      day: 'numeric',
      month: 'long',
    });
  }

  /** As a background, a picture that cannot load leaves no broken icon. */
  backgroundOf({ picture }: Story): string {
    const address = this.player.media(picture).value;
    return address ? `url(${JSON.stringify(address)})` : 'none';
  }

  private format(time: number, parts: Intl.DateTimeFormatOptions): string {
    const { locale, timeZone } = this.xctx.settings;
    return new Date(time).toLocaleString(locale, { ...parts, timeZone });
  }

  private async load(signal?: AbortSignal): Promise<Feed> {
    const { feed } = this.xctx.settings;
    if (!feed) return sampleFeed();
    const response = await this.player.fetch(feed, { signal });
    if (!response.ok)
      throw new Error(`The feed's server answered ${response.status}.`);
    return readFeed(
      await response.text(),
      new URL(feed, document.baseURI).href,
    );
  }
}
