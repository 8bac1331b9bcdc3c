import { readQuery } from '../read-query';
import { onPlayer } from './players';

/** With `?preview`, plays a page whose host would wait for a player. One that uses `withPreview` has begun by then. */
export function playPreview(): void {
  if (!new URLSearchParams(location.search).has('preview')) return;
  onPlayer(({ playback }) => {
    const play = (): void => {
      if (playback.phase.peek() !== 'loading') return;
      playback.emit('init', readQuery());
      playback.emit('start');
    };
    if (document.readyState === 'complete') setTimeout(play);
    else addEventListener('load', () => setTimeout(play));
  });
}
