import {
  PLAYER,
  xcomputed,
  xinject,
  xinjectable,
  type Player,
} from '@vitrine/widget';
import type { Dish, Settings } from './settings';

/** Turns the player's settings into a menu, and follows their changes. */
@xinjectable({ providedIn: 'root' })
export class MenuService {
  @xinject(PLAYER) private player!: Player<Settings>;

  @xcomputed() get dishes(): Dish[] {
    const { dishes, showSoldOut } = this.player.settings.value;
    return dishes.filter((dish) => showSoldOut || !dish.soldOut);
  }

  @xcomputed() get available(): Dish[] {
    return this.dishes.filter((dish) => !dish.soldOut);
  }

  @xcomputed() get courses(): string[] {
    return [...new Set(this.dishes.map((dish) => dish.course))];
  }

  dishesOf(course: string): Dish[] {
    return this.dishes.filter((dish) => dish.course === course);
  }

  priceOf({ price }: Dish): string {
    const { currency } = this.player.settings.value;
    return price.toLocaleString('en', { style: 'currency', currency });
  }
}
