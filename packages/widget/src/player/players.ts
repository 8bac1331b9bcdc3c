import type { Player } from '@vitrine/player-bridge';
import { effect, untracked } from '@vitrine/reactivity';
import type { ContextPatch } from '../context/context';
import type { WidgetController } from '../lifecycle/controller';
import { closest, isInside, widgets } from '../lifecycle/live-widgets';
import { followPlayback, giveWay } from './playback';

type AnyPlayer = Player<unknown>;

/** Tells the bridge that a resource which is made in this scope has to wait for the widget's props. */
const WIDGET_SCOPE = /* @__PURE__ */ Symbol.for('vitrine.widget');

/** The player of each dashboard container, and under `document` the page's. */
export const places = new WeakMap<Node, AnyPlayer>();
/** Stops following a player. */
const following = new WeakMap<AnyPlayer, () => void>();

export function playerAt(node: Node): AnyPlayer | undefined {
  return places.get(closest(node, (outer) => places.has(outer)) || document);
}

function contextOf(player: AnyPlayer): ContextPatch {
  return { ...player.context.value, settings: player.settings.value } as ContextPatch;
}

export function attachPlayer(widget: WidgetController, player: AnyPlayer | undefined): void {
  if (!player || widget.player) return;
  widget.player = player;
  Reflect.set(widget.scope, WIDGET_SCOPE, true);
  widget.scope.onCleanup(
    effect(() => {
      const context = contextOf(player);
      // A dashboard that has moved on to another container is about to destroy this widget.
      const { container = widget.host } = context;
      if (isInside(widget.host, container)) untracked(() => widget.context.update(context));
    }),
  );
  followPlayback(widget);
  giveWay(widget);
}

/** Calls `start` with the player's place: the page, or each container that a dashboard gives it in turn. */
export function followPlace(player: AnyPlayer, start: (place: ParentNode) => void): void {
  let place: ParentNode | null | undefined;
  following.get(player)?.();
  const move = (next: ParentNode | null): void => {
    if (place && places.get(place) === player) places.delete(place);
    if (place)
      for (const widget of [...widgets.values()]) if (widget.player === player) widget.scope.dispose();
    if (!(place = next)) return;
    places.set(place, player);
    for (const widget of widgets.values()) if (isInside(widget.host, place)) attachPlayer(widget, player);
    start(place);
  };
  following.set(
    player,
    effect(() => {
      const { container = document } = player.context.value;
      if (container !== place) untracked(() => move(container));
    }),
  );
}
