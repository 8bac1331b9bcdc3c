import { inject } from '@vitrine/widget';
import type { Item, Programme } from '../../../../packages/tools/src/simulate/page';
import { Route } from '../app/route';
import { playlistItems } from '../catalog';

/** The examples as the simulator's programme. The address names the one that the visitor has chosen. */
export class Examples implements Programme {
  private readonly route = inject(Route);

  readonly items = playlistItems;

  get linkedItem(): Item | undefined {
    return playlistItems.find(({ name }) => name === this.route.item);
  }

  addressOf({ name }: Item): string {
    return `examples/${name}/index.html`;
  }

  remember(item: Item | undefined): void {
    this.route.remember(item?.name ?? '');
  }
}
