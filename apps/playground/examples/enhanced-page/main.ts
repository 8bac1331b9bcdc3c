import { XConBootstrap } from '@vitrine/widget';
import { Programme } from './programme';

// An ordinary web page: there is no player, and no hook is defined.
void XConBootstrap.run({ widgets: [Programme] });
