import {
  nextTick,
  Widget,
  WidgetBase,
  xcomputed,
  xproperty,
} from '@vitrine/widget';
import type { Settings } from './settings';

const blank = { name: '', guests: 2, time: '', window: false };

@Widget({
  selector: '.booking-form',
  templateUrl: './booking-form.html',
  styleUrls: ['./booking-form.css'],
  encapsulation: 'component',
})
export class BookingForm extends WidgetBase<Settings> {
  @xproperty({ deepWatch: true }) booking = { ...blank };
  @xproperty() stage: 'new' | 'checked' | 'booked' = 'new';

  @xcomputed() get problem(): string {
    if (!this.booking.name) return 'Tell us a name for the table.';
    return this.booking.time ? '' : 'Choose a time.';
  }

  @xcomputed() get where(): string {
    return this.booking.window ? 'by the window' : 'near the fire';
  }

  submit(): void {
    this.stage = this.problem ? 'checked' : 'booked';
    if (this.problem) return;
    // A real kiosk would send the booking to its server here.
    const { guests, time } = this.booking;
    this.safeLog('info', `Booked for ${guests} at ${time}`);
    void this.moveFocus();
  }

  reset(): void {
    this.booking = { ...blank };
    this.stage = 'new';
  }

  /** The button that had the focus is about to go. */
  async moveFocus(): Promise<void> {
    await nextTick();
    this.xctx.container.querySelector<HTMLElement>('.first')?.focus();
  }

  /** The next visitor must not find this one's details. */
  onPlayerStop(): void {
    this.reset();
  }
}
