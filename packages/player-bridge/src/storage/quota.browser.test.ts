import { usePage } from '@vitrine/test-kit';
import { randomBytes } from 'node:crypto';
import { expect, it } from 'vitest';

const current = usePage(
  `import { connectPlayer } from '@vitrine/player-bridge';
  window.told = [];
  console.warn = console.error = (problem) => told.push(String(problem));
  window.player = connectPlayer();
  init_widget({});`,
  { routes: { '/video.bin': randomBytes(1e6) } },
);

it('makes room when the device has less than the budget', async () => {
  const { page } = current;
  const session = await page.context().newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', {
    origin: new URL(page.url()).origin,
    quotaSize: 3.5e6,
  });
  const schemes = await page.evaluate(`(async () => {
    const schemes = [];
    for (let turn = 0; turn < 8; turn++) {
      const address = await new Promise((resolve) => {
        const stop = player.media('/video.bin?' + turn).subscribe((value) => value && (stop(), resolve(value)));
      });
      schemes.push(address.slice(0, 4));
    }
    return schemes;
  })()`);
  expect([schemes, await page.evaluate('told')]).toEqual([Array(8).fill('blob'), []]);
});
