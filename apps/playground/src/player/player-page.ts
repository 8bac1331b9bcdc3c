import { watch, Widget, xinject, xproperty } from '@vitrine/widget';
import { Playlist, simulatorProviders } from '../../../../packages/tools/src/simulate/page';
import { playlistItems, type PlaylistItem } from '../catalog';
import '../source/source-viewer';
import { Examples } from './examples';

@Widget({
  selector: 'player-page',
  templateUrl: './player-page.html',
  styleUrls: ['./player-page.css'],
  encapsulation: 'component',
  providers: simulatorProviders(Examples),
})
export class PlayerPage {
  @xinject(Playlist) playlist!: Playlist;
  @xproperty() panel: 'source' | 'settings' = 'source';

  readonly items = playlistItems;
  readonly promises = ['No eval', 'Runs on Chrome 60', 'Survives offline', 'One command to a zip'];

  get item(): PlaylistItem {
    return playlistItems.find((item) => item === this.playlist.current.item)!;
  }

  onWidgetInit(): void {
    watch(
      () => this.playlist.programme.linkedItem,
      (item) => item && this.playlist.select(item),
    );
  }
}
