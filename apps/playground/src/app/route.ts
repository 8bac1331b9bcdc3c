import { xinjectable, xproperty } from '@vitrine/widget';

/** The address after `#`: a page, and perhaps an item on it, as in `#/player/departures`. */
@xinjectable({ providedIn: 'root' })
export class Route {
  @xproperty() page = '';
  @xproperty() item = '';

  onServiceInit(): void {
    addEventListener('hashchange', () => this.read());
    this.read();
  }

  /** Notes the item in the address, so that a reload comes back to it. */
  remember(item: string): void {
    history.replaceState(null, '', `#/${this.page}${item && `/${item}`}`);
    this.item = item;
  }

  private read(): void {
    const [, page, item = ''] = location.hash.split('/');
    this.page = page === 'editor' || page === 'packages' ? page : 'player';
    this.item = item;
  }
}
