import type { Player, PlayerEvent } from '@vitrine/player-bridge';
import { effect, untracked } from '@vitrine/reactivity';
import type { ContextPatch } from '../context/context';
import type { WidgetController } from '../lifecycle/controller';
import type { HookName } from '../lifecycle/hooks';
import { isInside } from '../lifecycle/live-widgets';

const STEPS = ['Init', 'Show', 'Start', 'Hide', 'Stop'];
/** `PHASES[count]` is reached after `count` steps. */
const PHASES = ['loading', 'preloaded', 'shown', 'playing', 'hidden', 'stopped'];

/** Tells the bridge that a resource which is made in this scope has to wait for the widget's props. */
const WIDGET_SCOPE = /* @__PURE__ */ Symbol.for('vitrine.widget');

/** Keeps a widget's `xctx` in step with its player. */
export function followContext(widget: WidgetController, player: Player<unknown>): void {
  Reflect.set(widget.scope, WIDGET_SCOPE, true);
  widget.scope.onCleanup(
    effect(() => {
      const context = { ...player.context.value, settings: player.settings.value } as ContextPatch;
      // A dashboard that has moved on to another container is about to destroy this widget.
      const { container = widget.host } = context;
      if (isInside(widget.host, container)) untracked(() => widget.context.update(context));
    }),
  );
}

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
  scope.run(() => player.on('show', () => widget.presentation.retry()?.then(exitIfFailed) || exitIfFailed()));
  player.exit();
}

/** Asks for missing stylesheets at each showing. A missing template is asked for by `giveWay`. */
export function retryAtShowings(widget: WidgetController): void {
  const { player, scope } = widget;
  scope.run(() => player?.on('show', () => widget.outcome === 'failed' || widget.presentation.retry()));
}
