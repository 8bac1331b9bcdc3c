import { watch, Widget, xinject, xproperty } from '@vitrine/widget';
import type { PlaylistItem } from '../catalog';
import '../settings/settings-form';
import '../source/source-viewer';
import './player-controls';
import './player-stage';
import { Playlist } from './playlist';
import { screens, type ScreenName } from './stage-layout';
import { Timeline } from './timeline';
import './timeline-panel';

@Widget({
  selector: 'player-page',
  templateUrl: './player-page.html',
  styleUrls: ['./player-page.css'],
  encapsulation: 'component',
  providers: [Playlist, Timeline],
})
export class PlayerPage {
  @xinject(Playlist) playlist!: Playlist;
  @xproperty() screen: ScreenName = 'landscape';
  @xproperty() offline = false;
  @xproperty() panel: 'source' | 'settings' = 'source';

  readonly screens = screens;
  readonly promises = ['No eval', 'Runs on Chrome 60', 'Survives offline', 'One command to a zip'];

  get item(): PlaylistItem {
    return this.playlist.current.item;
  }

  onWidgetInit(): void {
    watch(
      () => this.playlist.linkedItem,
      (item) => item && this.playlist.select(item),
    );
  }
}
