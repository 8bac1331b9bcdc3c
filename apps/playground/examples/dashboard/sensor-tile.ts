import { Prop, Widget, WidgetBase, xcomputed } from '@vitrine/widget';

@Widget({
  selector: '.sensor-tile',
  templateUrl: './sensor-tile.html',
  styleUrls: ['./sensor-tile.css'],
  encapsulation: 'emulated',
})
export class SensorTile extends WidgetBase {
  @Prop() label = '';
  @Prop() unit = '';
  @Prop({ mutable: true, reflect: true }) limit = 100;

  /** A phone gets less history, so that the line stays legible. */
  @xcomputed() get values(): number[] {
    const { data, isMobile } = this.xctx;
    return (data as number[]).slice(isMobile ? -20 : 0);
  }

  @xcomputed() get latest(): number | undefined {
    return this.values[this.values.length - 1];
  }

  /** Drawn in real pixels: xctx.width follows the element. */
  @xcomputed() get line(): string {
    const step = this.xctx.width / (this.values.length - 1);
    return this.values
      .map((value, at) => `${at * step},${this.y(value)}`)
      .join(' ');
  }

  y(value: number): number {
    const low = Math.min(this.limit, ...this.values);
    const span = Math.max(this.limit, ...this.values) - low || 1;
    return this.xctx.height * (0.9 - (0.42 * (value - low)) / span);
  }

  onWidgetResize(): void {
    const { width, height } = this.xctx;
    this.safeLog('info', `${this.label} is now ${width} × ${height}`);
  }

  onWidgetEditModeChanged(): void {
    this.safeLog('info', `${this.label}: isEdit ${this.xctx.isEdit}`);
  }

  onWidgetMobileModeChanged(): void {
    this.safeLog('info', `${this.label}: isMobile ${this.xctx.isMobile}`);
  }
}
