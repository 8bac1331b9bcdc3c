import { connectPlayer, showDiagnostics } from '@vitrine/player-bridge';
import { XConBootstrap } from '@vitrine/widget';
import { MenuBoard } from './menu-board';
import { settings } from './settings';

const player = connectPlayer({ settings });
showDiagnostics(player, { when: () => player.settings.value.diagnostics });

void XConBootstrap.run({ widgets: [MenuBoard], player, waitForSettings: true });
