import { connectPlayer, defineSettings } from '@vitrine/player-bridge';
import { simulatePlayer } from '@vitrine/player-bridge/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { registerWidget, WidgetBase } from '../index';
import { start, useCleanPage } from '../test-support/page';

const errors = useCleanPage();

test("a secret reaches neither a widget's log nor the error of its hook", async () => {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {});
  const simulator = simulatePlayer({ config: { key: 'open sesame' } });
  const player = connectPlayer({
    host: simulator.host,
    settings: defineSettings({ key: { type: 'secret' } }),
  });
  onTestFinished(player.dispose);
  const harmless = { rows: 1 };
  class Board extends WidgetBase<{ key: string }> {
    onPlayerStart() {
      const { settings } = this.xctx;
      this.safeLog('info', `?key=${encodeURIComponent(settings.key)}`, settings, harmless);
      throw new Error(`${settings.key} was refused`);
    }
  }
  registerWidget('.w', Board);
  await start(undefined, { player });
  simulator.play();
  expect(info.mock.calls).toEqual([['[.w]', '?key=•••', '{"key":"•••"}', harmless]]);
  expect(errors.take()).toEqual(['[vitrine] <.w> onPlayerStart: Error: ••• was refused']);
});
