import { Widget, xinject } from '@vitrine/widget';
import { Playlist } from './playlist';
import { steps } from './steps';

@Widget({
  selector: 'player-controls',
  templateUrl: './player-controls.html',
  styleUrls: ['./player-controls.css'],
  encapsulation: 'component',
})
export class PlayerControls {
  @xinject(Playlist) playlist!: Playlist;

  readonly steps = steps;

  get reached(): number {
    return steps.indexOf(this.playlist.current.step!);
  }

  get stepHint(): string {
    const { isOver, nextItem, current } = this.playlist;
    return isOver ? `Go on to ${nextItem.title}` : `Call ${current.player?.next.value ?? 'init'}_widget()`;
  }
}
