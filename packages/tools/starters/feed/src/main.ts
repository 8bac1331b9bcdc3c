import { connectPlayer, showDiagnostics } from '@vitrine/player-bridge';
import { XConBootstrap } from '@vitrine/widget';
import { NewsFeed } from './news-feed';
import { settings } from './settings';

const player = connectPlayer({ settings });
showDiagnostics(player, { when: () => player.settings.value.diagnostics });

void XConBootstrap.run({ widgets: [NewsFeed], player, waitForSettings: true });
