import type { Player } from '@vitrine/player-bridge';
import type { WidgetController } from '../lifecycle/controller';
import { closest } from '../lifecycle/live-widgets';
import type { Playback } from './playback';

/** A part of the page that a player plays. */
export interface Place {
  player: Player<unknown>;
  playbackFor(widget: WidgetController): Playback;
}

/** By a dashboard's container, or by `document` for the page. */
export const places = new WeakMap<Node, Place>();

export function placeAt(node: Node): Place | undefined {
  return places.get(closest(node, (outer) => places.has(outer)) || document);
}
