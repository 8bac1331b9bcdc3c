import {
  inject,
  PLAYER,
  watch,
  Widget,
  WidgetBase,
  xcomputed,
} from '@vitrine/widget';
import type { Settings } from './settings';
import { Timetable, type Sailing } from './timetable';

@Widget({
  selector: '.departures',
  templateUrl: './departures.html',
  styleUrls: ['./departures.css'],
  encapsulation: 'emulated',
})
export class Departures extends WidgetBase<Settings> {
  private player = inject(PLAYER);
  private timetable = inject(Timetable);

  // Loads during preload, refreshes only on screen, and keeps the
  // last good answer through an outage and a reload.
  // The key holds the setting that selects the data.
  sailings = this.player.resource(() => this.timetable.load(), {
    key: () => `sailings.${this.xctx.settings.harbour}`,
    interval: 4000,
    staleAfter: 10_000,
  });

  // Right at each showing, however long the board was off screen.
  now = this.player.now;

  @xcomputed() get upcoming(): Sailing[] {
    return (this.sailings.data.value ?? [])
      .filter((sailing) => this.minutesTo(sailing) > 0)
      .slice(0, this.xctx.settings.rows);
  }

  onWidgetInit(): void {
    watch(this.sailings.error, (error) => {
      if (error) this.safeLog('warn', `Cannot refresh. ${error}`);
      else this.safeLog('info', 'Back online');
    });
  }

  minutesTo({ time, delay }: Sailing): number {
    return Math.ceil((time - this.now.value) / 60_000) + delay;
  }

  format(time: number): string {
    const locale = this.xctx.settings.clock === 12 ? 'en-US' : 'en-GB';
    return new Date(time).toLocaleTimeString(locale, {
      hour: '2-digit',
      minute: '2-digit',
      timeZone: this.xctx.settings.timeZone,
    });
  }

  get age(): string {
    const seconds = Math.round((this.sailings.age.value ?? 0) / 1000);
    return seconds < 90
      ? `${seconds} s`
      : `${Math.round(seconds / 60)} min`;
  }
}
