import { xproperty } from '@vitrine/widget';
import { screens, type Size } from './stage-layout';

/** What the simulated device is like. */
export class Conditions {
  @xproperty() screen: Size = screens.landscape;
  @xproperty() offline = false;
  /** How many milliseconds its clock is ahead of the real one. */
  @xproperty() clockOffset = 0;
}
