import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildApp } from './build.js';
import { openApp } from './open-app.js';
import { median, printTable } from './statistics.js';

// The same copies that the template package is tested against.
const { resolve } = createRequire(new URL('../../packages/template/package.json', import.meta.url));
const sheets = { Bulma: 'bulma/css/bulma.min.css', Bootstrap: 'bootstrap/dist/css/bootstrap.min.css' };
const modes = ['none', 'emulated', 'component', 'shadow'];

/** Each sample has a new page, since a player scopes a sheet once, with code that is still cold. */
export async function measureStyles(browser, rounds) {
  const code = await buildApp('startup/styles.js');
  const rows = [];
  for (const [name, path] of Object.entries(sheets)) {
    const css = readFileSync(resolve(path), 'utf8');
    const samples = modes.map(() => []);
    for (let round = 0; round < rounds; round++) {
      for (const [index, mode] of modes.entries()) {
        const app = await openApp(browser, code);
        await app.call('prepare', { css, mode });
        await app.collect();
        samples[index].push(await app.threadTime('applySheet'));
        await app.close();
      }
    }
    const unscoped = median(samples[0]);
    for (const [index, times] of samples.entries()) {
      const figures = [median(times), Math.min(...times), median(times) / unscoped];
      rows.push([`${name}, ${modes[index]}`, ...figures.map((figure) => figure.toFixed(1))]);
    }
  }
  printTable(['apply a sheet and lay out', 'median, ms', 'least, ms', 'times unscoped'], rows);
}
