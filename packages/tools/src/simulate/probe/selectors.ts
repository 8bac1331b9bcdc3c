import { onPlayer } from './players';

/** Time for a page to add its elements, and for `XConBootstrap.run` to speak first. */
const PATIENCE_MS = 1000;

/** Explains a blank screen. `run` does so only for the widgets that it is given in `widgets`. */
export function watchSelectors(isExplained: () => boolean): void {
  const check = (): void => {
    const selectors: string[] = Object(window).XConWidgets?.getWidgets() ?? [];
    if (!selectors.length || isExplained() || document.querySelector(selectors.join())) return;
    const names = selectors.map((selector) => `"${selector}"`).join(' or ');
    console.warn(
      `[vitrine] simulator: no element matches ${names}. Add one to the page, or correct the selector.`,
    );
  };
  onPlayer(({ playback }) =>
    playback.phase.subscribe((phase) => phase === 'playing' && setTimeout(check, PATIENCE_MS)),
  );
}
