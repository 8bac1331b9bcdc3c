import { ChartTile } from '../../../../packages/tools/starters/tile/src/chart-tile';
import { settings } from '../../../../packages/tools/starters/tile/src/settings';
import { playStarter } from '../play-starter';

playStarter(ChartTile, settings);
