import { launchChromium, serve } from '@vitrine/test-kit';
import { availableBrowser } from '@vitrine/test-kit/find-browser';
import { expect, onTestFinished, test } from 'vitest';
import { bundleBuilt } from '../test-support/bundle-built';

const WARM_UP = 200;
const PICTURE = Buffer.from('R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=', 'base64');

const scenes: [cycles: number, scene: string][] = [
  [5000, 'mount and destroy'],
  [5000, 'list replacement'],
  [5000, 'show and stop'],
  [5000, 'transitions'],
  // Each waits for the disk.
  [1000, 'changing pictures'],
];

test.skipIf(!availableBrowser('Chromium')).each(scenes)(
  '%i cycles of %s leave nothing behind',
  async (cycles, scene) => {
    const server = await serve({
      '/': '<!doctype html><body><script src="/page.js"></script>',
      '/page.js': await bundleBuilt(`import './leaks/page.ts';`),
      '/picture.gif': PICTURE,
    });
    // Optimised code lives on the heap too and keeps arriving for thousands of cycles, which is no leak.
    const browser = await launchChromium(['--js-flags=--jitless']);
    onTestFinished(() => Promise.all([browser.close(), server.close()]).then());
    const page = await browser.newPage();
    const problems = [];
    page.on('console', (message) => message.text().includes('[vitrine]') && problems.push(message.text()));
    await page.goto(server.url);
    const session = await page.context().newCDPSession(page);

    const measureAfter = async (count) => {
      await page.evaluate(`repeat(${count})`);
      for (let round = 0; round < 3; round++) await session.send('HeapProfiler.collectGarbage');
      const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
      const { usedSize } = await session.send('Runtime.getHeapUsage');
      return {
        usedSize,
        counts: { nodes, jsEventListeners, ...(await page.evaluate<object>('countOwn()')) },
      };
    };
    await page.evaluate(`prepare('${scene}')`);
    const before = await measureAfter(WARM_UP);
    const after = await measureAfter(cycles);

    console.log(`${scene}: the heap grew by ${after.usedSize - before.usedSize} bytes`);
    expect(problems).toEqual([]);
    expect(after.counts).toEqual(before.counts);
    expect(after.counts).toMatchObject({ timers: 0 });
    expect(after.usedSize - before.usedSize).toBeLessThan(100_000);
  },
);
