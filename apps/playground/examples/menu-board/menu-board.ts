import {
  PLAYER,
  watchEffect,
  Widget,
  WidgetBase,
  xcomputed,
  xinject,
  xproperty,
  type Player,
} from '@vitrine/widget';
import { MenuService } from './menu-service';
import type { Dish, Settings } from './settings';

@Widget({
  selector: '.menu-board',
  templateUrl: './menu-board.html',
  styleUrls: ['./menu-board.css'],
  encapsulation: 'emulated',
})
export class MenuBoard extends WidgetBase<Settings> {
  @xinject(MenuService) menu!: MenuService;
  @xinject(PLAYER) player!: Player;
  @xproperty() turn = 0;

  @xcomputed() get suggestion(): Dish | undefined {
    const { available } = this.menu;
    return available[this.turn % available.length];
  }

  onWidgetInit(): void {
    // Ticks only while on screen, and ends with the widget.
    watchEffect(() => {
      const { seconds } = this.xctx.settings;
      this.player.every(seconds * 1000, () => this.turn++);
    });
  }

  onPlayerInit(): void {
    this.safeLog('info', `${this.menu.dishes.length} dishes are ready`);
  }

  onPlayerStart(): void {
    this.safeLog('info', 'On screen: suggestions rotate');
  }

  onPlayerStop(): void {
    this.safeLog('info', 'Off screen: nothing runs');
  }
}
