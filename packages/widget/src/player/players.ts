import type { Player } from '@vitrine/player-bridge';
import { effect, untracked } from '@vitrine/reactivity';
import { closest, isInside, widgets } from '../lifecycle/live-widgets';

type AnyPlayer = Player<unknown>;

/** The player of each dashboard container, and under `document` the page's. */
export const places = new WeakMap<Node, AnyPlayer>();
/** Stops following a player. */
const following = new WeakMap<AnyPlayer, () => void>();

export function playerAt(node: Node): AnyPlayer | undefined {
  return places.get(closest(node, (outer) => places.has(outer)) || document);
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
    for (const widget of widgets.values()) if (isInside(widget.host, place)) widget.attach(player);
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
