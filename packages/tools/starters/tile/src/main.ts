import { connectPlayer, showDiagnostics } from '@vitrine/player-bridge';
import { XConBootstrap } from '@vitrine/widget';
import { ChartTile } from './chart-tile';
import { settings } from './settings';

const player = connectPlayer({ settings });
showDiagnostics(player, { when: () => player.settings.value.diagnostics });

void XConBootstrap.run({ widgets: [ChartTile], player, waitForSettings: true });
