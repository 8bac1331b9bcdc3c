import {
  inject,
  PLAYER,
  watchEffect,
  Widget,
  WidgetBase,
  xcomputed,
  xproperty,
} from '@vitrine/widget';
import { paginate, type Page } from './pages';
import { formatPrice } from './prices';
import { readMenu, type Dish } from './read-menu';
import sample from './sample.csv?raw';
import type { Settings } from './settings';
import { isBetween, minutesIn } from './times';

// Lengths in vmin, as in menu-board.css.
const ROW_HEIGHT = 9.5;
const HEADER_AND_FOOTER = 23.5;
const LEAST_COLUMN_WIDTH = 65;

@Widget({
  selector: '.menu-board',
  templateUrl: './menu-board.html',
  styleUrls: ['./menu-board.css'],
  encapsulation: 'emulated',
})
export class MenuBoard extends WidgetBase<Settings> {
  player = inject(PLAYER);
  @xproperty() turn = 0;

  // With the address in the key, one sheet's dishes never pass for another's.
  menu = this.player.resource(({ signal }) => this.load(signal), {
    key: () => `menu.${this.xctx.settings.sheet}`,
    interval: 2 * 60_000,
    staleAfter: 60 * 60_000,
  });

  /** Changes once a minute, so the pages are not laid out every second. */
  @xcomputed() get time(): number {
    return minutesIn(this.xctx.settings.timeZone, this.player.now.value);
  }

  @xcomputed() get served(): Dish[] {
    return (this.menu.data.value ?? [])
      .filter(({ from, until }) => isBetween(this.time, from, until))
      .filter(({ soldOut }) => !soldOut || this.xctx.settings.showSoldOut);
  }

  @xcomputed() get pages(): Page[] {
    const { width, height } = this.xctx;
    const vmin = Math.min(width, height) / 100 || 1;
    const rows = Math.floor((height / vmin - HEADER_AND_FOOTER) / ROW_HEIGHT);
    const columns = Math.floor(width / vmin / LEAST_COLUMN_WIDTH) || 1;
    return paginate(this.served, rows, columns);
  }

  get position(): number {
    return this.turn % this.pages.length;
  }

  get clock(): string {
    const { locale, timeZone } = this.xctx.settings;
    return new Date(this.player.now.value).toLocaleTimeString(locale, {
      hour: 'numeric',
      minute: '2-digit',
      timeZone,
    });
  }

  get problem(): string {
    const error = this.menu.error.value;
    return error instanceof Error ? error.message : '';
  }

  onWidgetInit(): void {
    // Counts only while on screen, and follows a change of the setting.
    watchEffect(() =>
      this.player.every(this.xctx.settings.seconds * 1000, () => this.turn++),
    );
  }

  priceOf({ price }: Dish): string {
    const { locale, currency } = this.xctx.settings;
    return formatPrice(price, locale, currency);
  }

  private async load(signal?: AbortSignal): Promise<Dish[]> {
    const { sheet } = this.xctx.settings;
    if (!sheet) return readMenu(sample);
    const response = await this.player.fetch(sheet, { signal });
    if (!response.ok)
      throw new Error(`The sheet's server answered ${response.status}.`);
    return readMenu(await response.text());
  }
}
