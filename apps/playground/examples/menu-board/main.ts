import { MenuBoard } from '../../../../packages/tools/starters/menu/src/menu-board';
import { settings } from '../../../../packages/tools/starters/menu/src/settings';
import { playStarter } from '../play-starter';

playStarter(MenuBoard, settings);
