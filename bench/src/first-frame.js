import { gzipSync } from 'node:zlib';
import { buildWithVite } from './build.js';
import { openApp } from './open-app.js';
import { median, printTable } from './statistics.js';

const SLOWDOWN = 6;
const subjects = {
  'The feed starter': { file: '../packages/tools/starters/feed/src/main.ts', className: 'news-feed' },
  'A widget with Bootstrap scoped': { file: 'startup/bootstrap-menu.ts', className: '' },
};

async function sample(browser, code, className) {
  const app = await openApp(browser, '');
  await app.call('holdScript', { code, className });
  await app.session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  const times = await app.call('timeFirstFrame');
  await app.close();
  return times;
}

/** Each sample has a new page, as at a player's boot. */
export async function measureFirstFrame(browser, rounds) {
  const rows = [];
  for (const [name, { file, className }] of Object.entries(subjects)) {
    const builds = [await buildWithVite(file), await buildWithVite(file, { compile: false })];
    const samples = builds.map(() => []);
    for (let round = 0; round < rounds; round++)
      for (const index of round % 2 ? [1, 0] : [0, 1])
        samples[index].push(await sample(browser, builds[index], className));
    for (const kind of ['script', 'frame']) {
      const [compiled, uncompiled] = samples.map((times) => median(times.map((time) => time[kind])));
      const ratio = (compiled / uncompiled).toFixed(2);
      rows.push([`${name}: ${kind}, ms`, compiled.toFixed(0), uncompiled.toFixed(0), ratio]);
    }
    const sizes = builds.map((code) => gzipSync(code, { level: 9 }).length / 1000);
    rows.push([
      `${name}: gzipped, kB`,
      ...sizes.map((size) => size.toFixed(1)),
      (sizes[0] / sizes[1]).toFixed(2),
    ]);
  }
  printTable([`to the first frame, ${SLOWDOWN} times slower`, 'compiled', 'uncompiled', 'ratio'], rows);
}
