import type { Player } from '@vitrine/player-bridge';
import { untracked } from '@vitrine/reactivity';

interface Internals {
  secrets: { hide(text: string): string };
}

function textOf(value: unknown): string | undefined {
  try {
    return typeof value === 'string' ? value : value instanceof Error ? `${value}` : JSON.stringify(value);
  } catch {
    // An object that holds itself. It is left as it is.
    return undefined;
  }
}

/** `value`, or if it holds a secret setting of `player`, its text without the secret. */
export function withoutSecrets(value: unknown, player: Player<unknown>): unknown {
  const internals: Internals | undefined = Reflect.get(player, Symbol.for('vitrine.player'));
  const text = internals && untracked(() => textOf(value));
  const shown = text && internals.secrets.hide(text);
  return shown === text ? value : shown;
}
