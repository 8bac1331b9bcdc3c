import { XConBootstrap } from '@vitrine/widget';
import { PlaygroundApp } from './app/playground-app';
import './app/line-icon';
import './editor/editor-page';
import './packages/packages-page';
import './player/player-page';

void XConBootstrap.run({ rootWidget: PlaygroundApp });
