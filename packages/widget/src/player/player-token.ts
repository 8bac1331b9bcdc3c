import { createServiceToken, inject, ServiceNotFoundError, type ServiceToken } from '@vitrine/di';
import type { Player } from '@vitrine/player-bridge';
import { WidgetController } from '../lifecycle/controller';
import { playerAt } from './players';

/** Makes what the player's methods start end with `widget`, even if they are called after an `await`. */
function ownedBy(widget: WidgetController, player: Player<unknown>): Player<unknown> {
  // What a whilePlaying action makes belongs to that showing, which itself belongs to the widget.
  let showings = 0;
  const owned = <Method extends (...args: never[]) => unknown>(method: Method): Method =>
    ((...args) => (showings ? method(...args) : widget.scope.run(() => method(...args)))) as Method;
  return {
    ...player,
    on: owned(player.on),
    every: owned(player.every),
    after: owned(player.after),
    resource: owned(player.resource),
    whilePlaying: (action) =>
      owned(player.whilePlaying)(() => {
        showings++;
        try {
          return action();
        } finally {
          showings--;
        }
      }),
  };
}

function providePlayer(): Player<unknown> {
  const widget = inject(WidgetController, { optional: true });
  const player = widget ? widget.player : typeof document !== 'undefined' && playerAt(document);
  if (!player) throw new ServiceNotFoundError(PLAYER, [PLAYER], 'Pass a player to XConBootstrap.run');
  return widget ? ownedBy(widget, player) : player;
}

/**
 * The token of the player that `XConBootstrap.run` was given. What a widget starts on it ends with the widget.
 *
 * @example
 * @xinject(PLAYER) private player!: Player;
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- fits a field of any `Player<Settings>`
export const PLAYER: ServiceToken<Player<any>> = /* @__PURE__ */ createServiceToken('PLAYER', {
  factory: providePlayer,
  scope: 'scoped',
});
