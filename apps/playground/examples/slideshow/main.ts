import {
  connectPlayer,
  withPreview,
  yodeckHost,
} from '@vitrine/player-bridge';
import { XConBootstrap } from '@vitrine/widget';
import { Slideshow } from './slideshow';
import { settings } from './settings';

// With ?preview in the URL it plays in a browser, without a player.
const host = withPreview(yodeckHost());

void XConBootstrap.run({
  widgets: [Slideshow],
  player: connectPlayer({ host, settings }),
  waitForSettings: true,
});
