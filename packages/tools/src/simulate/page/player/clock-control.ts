import { Widget, xinject } from '@vitrine/widget';
import { Conditions } from './conditions';

/** Shows the simulated device's time, in this browser's zone, and sets it. */
@Widget({
  selector: 'clock-control',
  template: `
    <input type="datetime-local" aria-label="Clock" title="Set the player's clock" max="9999-12-31T23:59"
      x:ref="input" x:class:set="conditions.clockOffset" x:on:change="set($el.value)" x:on:blur="show()" />
    <button x:if="conditions.clockOffset" class="button quiet" x:on:click="reset()">Real time</button>`,
})
export class ClockControl {
  @xinject(Conditions) conditions!: Conditions;
  input: HTMLInputElement | undefined;
  private timer: number | undefined;

  onWidgetRendered(): void {
    this.show();
    this.timer = window.setInterval(() => this.input!.matches(':focus') || this.show(), 1000);
  }

  onWidgetDestroy(): void {
    clearInterval(this.timer);
  }

  show(): void {
    const now = new Date(Date.now() + this.conditions.clockOffset);
    const local = new Date(now.getTime() - now.getTimezoneOffset() * 60_000);
    this.input!.value = local.toISOString().slice(0, 16);
  }

  /** A date that is only half typed is empty. */
  set(value: string): void {
    const time = new Date(value).getTime();
    if (!Number.isNaN(time)) this.conditions.clockOffset = time - Date.now();
  }

  reset(): void {
    this.conditions.clockOffset = 0;
    this.show();
    this.input!.focus();
  }
}
