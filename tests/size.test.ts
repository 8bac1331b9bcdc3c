import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bundleBuilt } from './test-support/bundle-built';

const using = (names, from) => `import { ${names} } from '@vitrine/${from}'; window.used = [${names}];`;

const programs = {
  bridge: using('connectPlayer', 'player-bridge'),
  di: using('Container, xinjectable, xinject', 'di'),
  bind: using('bind', 'template'),
  table: `import '../bench/table/vitrine.ts';`,
};

// Where a ceiling is above the target, docs/performance.md says why; the ceiling stops further growth.
test.each([
  { name: 'bridge', target: 4000, ceiling: 4000 },
  { name: 'di', target: 2000, ceiling: 2400 },
  { name: 'bind', target: 11_000, ceiling: 18_200 },
  { name: 'table', target: 17_000, ceiling: 29_100 },
])('$name is at most $ceiling bytes, minified and gzipped', async ({ name, target, ceiling }) => {
  const size = gzipSync(await bundleBuilt(programs[name]), { level: 9 }).length;
  console.log(
    `${name}: ${size} bytes${size > target ? `, ${size - target} OVER its target of ${target}` : ''}`,
  );
  expect(size).toBeLessThanOrEqual(ceiling);
});

// Each mark is first found where it belongs, so that a renamed one cannot make the test pass.
test.each([
  ['xiboIC', 'xiboHost', 'player-bridge', 'bridge'],
  ['signalReadyForRendering', 'screenlyHost', 'player-bridge', 'bridge'],
  ['onEditModeChanged', 'thingsBoardHost', 'player-bridge', 'bridge'],
  ['onReady', 'signageOSHost', 'player-bridge', 'bridge'],
  ['visibilitychange', 'browserHost', 'player-bridge', 'bridge'],
  ['SpectrumColorPicker', 'toYodeckForm', 'player-bridge', 'bridge'],
  ['A hole cannot be', 'html', 'template', 'bind'],
  ['A hole cannot be', 'html', 'widget', 'table'],
  ['keyframes', 'applyStyles', 'template', 'bind'],
  ['init_widget', 'connectPlayer', 'player-bridge', 'table'],
  ['customElements', 'defineElement', 'widget', 'table'],
])('%j, of %s in %s, stays out of the %s bundle', async (mark, name, from, program) => {
  expect((await bundleBuilt(using(name, from))).includes(mark)).toBe(true);
  expect((await bundleBuilt(programs[program])).includes(mark)).toBe(false);
});

test('the Vite plugin and the simulator are in no runtime entry', async () => {
  const everything = await bundleBuilt(
    `import * as bridge from '@vitrine/player-bridge'; import * as widget from '@vitrine/widget'; window.used = [bridge, widget];`,
  );
  expect(everything.match(/generateBundle|transformIndexHtml|simulatePlayer/g)).toBeNull();
});
