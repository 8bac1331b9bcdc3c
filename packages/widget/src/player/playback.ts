import type { PlayerEvent } from '@vitrine/player-bridge';
import type { WidgetController } from '../lifecycle/controller';
import type { HookName } from '../lifecycle/hooks';

const STEPS = ['Init', 'Show', 'Start', 'Hide', 'Stop'];
/** `PHASES[count]` is reached after `count` steps. */
const PHASES = ['loading', 'preloaded', 'shown', 'playing', 'hidden', 'stopped'];

/** Calls the player hooks that a widget has missed, and from then on each as it happens. */
export function followPlayback(widget: WidgetController): void {
  const { player, outcome } = widget;
  if (!player || outcome !== 'running') return;
  const due = STEPS.slice(0, PHASES.indexOf(player.phase.peek()));
  // A step stays in the list during its hook, so that one which the hook causes waits for its turn.
  const deliver = (): void => {
    for (; due.length; due.shift()) {
      widget.call(`onPlayer${due[0]}` as HookName, due[0] === 'Init' ? [player.config.peek()] : []);
    }
  };
  for (const step of STEPS) {
    widget.run(() => player.on(step.toLowerCase() as PlayerEvent, () => due.push(step) === 1 && deliver()));
  }
  deliver();
}

/** Has the player skip a widget that cannot be shown, now and at each later showing at which it still cannot. */
export function giveWay(widget: WidgetController): void {
  const { player, scope } = widget;
  if (!player || widget.outcome !== 'failed' || scope.disposed) return;
  const exitIfFailed = (): unknown => widget.outcome === 'failed' && !scope.disposed && player.exit();
  scope.run(() => player.on('show', () => widget.retryFiles()?.then(exitIfFailed) || exitIfFailed()));
  player.exit();
}

/** Asks for missing stylesheets at each showing. A missing template is asked for by `giveWay`. */
export function retryAtShowings(widget: WidgetController): void {
  const { player, scope } = widget;
  scope.run(() => player?.on('show', () => widget.outcome === 'failed' || widget.retryFiles()));
}
