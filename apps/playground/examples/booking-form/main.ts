import {
  connectPlayer,
  withPreview,
  yodeckHost,
} from '@vitrine/player-bridge';
import { XConBootstrap } from '@vitrine/widget';
import { BookingForm } from './booking-form';
import { GuestStepper } from './guest-stepper';
import { TimePicker } from './time-picker';
import { settings } from './settings';

// With ?preview in the URL it plays in a browser, without a player.
const host = withPreview(yodeckHost());

void XConBootstrap.run({
  widgets: [BookingForm, GuestStepper, TimePicker],
  player: connectPlayer({ host, settings }),
  waitForSettings: true,
});
