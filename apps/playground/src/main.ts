import { XConBootstrap } from '@vitrine/widget';
import { simulatorWidgets } from '../../../packages/tools/src/simulate/page';
import { PlaygroundApp } from './app/playground-app';
import './editor/editor-page';
import './packages/packages-page';
import './player/player-page';

void XConBootstrap.run({ rootWidget: PlaygroundApp, widgets: simulatorWidgets });
