import { buildApp } from './build.js';
import { openApp } from './open-app.js';
import { printTable } from './statistics.js';

const SIZES = [1000, 10_000];
const STEPS = ['bindShape', 'changeShape', 'endShape'];

/** Looks for work that grows faster than a template: each shape at two sizes, the least time of each step. */
export async function measureShapes(browser, rounds) {
  const app = await openApp(browser, await buildApp('startup/shapes.js'));
  const rows = [];
  for (const name of await app.call('shapeNames')) {
    const least = SIZES.map(() => STEPS.map(() => Infinity));
    for (let round = 0; round < rounds; round++) {
      for (const [index, size] of SIZES.entries()) {
        await app.call('prepare', { name, size });
        for (const [step, action] of STEPS.entries())
          least[index][step] = Math.min(least[index][step], await app.threadTime(action));
      }
    }
    const [small, large] = least;
    rows.push([name, ...STEPS.map((_, step) => `${small[step].toFixed(1)}, ${large[step].toFixed(1)}`)]);
  }
  await app.close();
  printTable([`ms at ${SIZES.join(' and ')}`, 'bind', 'change', 'dispose'], rows);
}
