import { inject, PLAYER, Widget, WidgetBase, xcomputed } from '@vitrine/widget';
import { drawChart, type Chart } from './chart';
import {
  readReadings,
  sampleReadings,
  toReadings,
  type Reading,
} from './readings';
import type { Settings } from './settings';

const DAY = 24 * 60 * 60_000;

@Widget({
  selector: '.chart-tile',
  templateUrl: './chart-tile.html',
  styleUrls: ['./chart-tile.css'],
  encapsulation: 'emulated',
})
export class ChartTile extends WidgetBase<Settings> {
  private player = inject(PLAYER);

  source = this.player.resource(({ signal }) => this.load(signal), {
    key: () => `tile.${this.xctx.settings.source}`,
    staleAfter: 5 * 60_000,
  });

  /** A dashboard's data wins, also while it is empty. */
  get series(): { data?: unknown[] } | undefined {
    return this.xctx.data[0] as { data?: unknown[] } | undefined;
  }

  @xcomputed() get readings(): Reading[] {
    return this.series
      ? toReadings(this.series.data ?? [])
      : (this.source.data.value ?? []);
  }

  @xcomputed() get chart(): Chart | undefined {
    const { showLimit, limit } = this.xctx.settings;
    return this.readings.length
      ? drawChart(this.readings, showLimit ? limit : undefined)
      : undefined;
  }

  get latest(): number {
    return this.readings[this.readings.length - 1]?.value ?? NaN;
  }

  get isAbove(): boolean {
    const { showLimit, limit } = this.xctx.settings;
    return showLimit && this.latest > limit;
  }

  get status(): string {
    const { source, limit, unit } = this.xctx.settings;
    if (!this.series && this.source.stale.value) return 'Not up to date';
    const notes = [
      !this.series && !source && 'Sample data',
      this.isAbove && `Above ${this.formatValue(limit)} ${unit}`,
    ];
    return notes.filter(Boolean).join(' · ');
  }

  get problem(): string {
    const error = this.source.error.value;
    return error instanceof Error ? error.message : '';
  }

  formatValue(value: number, decimals?: number): string {
    return value.toLocaleString(this.xctx.settings.locale, {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals ?? 6,
    });
  }

  formatTime(time: number): string {
    const { locale, timeZone } = this.xctx.settings;
    const isLong = this.player.now.value - this.readings[0].time > DAY;
    const day = isLong ? ({ day: 'numeric', month: 'short' } as const) : {};
    return new Date(time).toLocaleString(locale, {
      ...day,
      hour: 'numeric',
      minute: '2-digit',
      timeZone,
    });
  }

  private async load(signal?: AbortSignal): Promise<Reading[]> {
    const { source } = this.xctx.settings;
    if (!source) return sampleReadings(Date.now());
    const response = await this.player.fetch(source, { signal });
    if (!response.ok)
      throw new Error(`The server answered ${response.status}.`);
    return readReadings(await response.json());
  }
}
