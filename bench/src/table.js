import { gzipSync } from 'node:zlib';
import { buildApp } from './build.js';
import { openApp } from './open-app.js';
import { geometricMean, median, printTable } from './statistics.js';

export const implementations = {
  dom: 'dom.js',
  solid: 'solid.jsx',
  vitrine: 'vitrine.ts',
  'vitrine-deep': 'vitrine-deep.ts',
  lit: 'lit.js',
  vue: 'vue.js',
  'petite-vue': 'petite-vue.js',
  alpine: 'alpine.js',
};

/** One round, in which each step leaves the table as the next needs it. Short operations are sampled more often. */
const round = [
  ['run', 'create 1,000'],
  ['run', 'replace'],
  ...Array(3).fill(['update', 'update every 10th']),
  ...Array(5).fill(['select', 'select']),
  ...Array(4).fill(['swap', 'swap']),
  ...Array(3).fill(['remove', 'remove']),
  ['run', 'replace'],
  ['clear', 'clear'],
  ['run', 'create 1,000'],
  ['add', 'append'],
  ['run'],
  ['clear', 'clear'],
  ['runlots', 'create 10,000'],
  ['clear'],
];

async function load(browser, name) {
  const code = await buildApp(`table/${implementations[name]}`);
  const app = await openApp(browser, code);
  const empty = await app.heap();
  await app.call('perform', 'run');
  const heap = (await app.heap()) - empty;
  await app.call('perform', 'clear');
  return { name, app, heap, size: gzipSync(code, { level: 9 }).length, samples: {} };
}

function report(results) {
  const operations = Object.keys(results[0].samples);
  const time = ({ samples }, operation) => median(samples[operation]);
  const row = (title, cell) => [title, ...results.map(cell)];
  const ratios = results
    .filter(({ name }) => name === 'dom' || name === 'solid')
    .map((base) =>
      row(`time against ${base.name}`, (result) =>
        geometricMean(operations.map((name) => time(result, name) / time(base, name))).toFixed(2),
      ),
    );
  printTable(
    row('', ({ name }) => name),
    [
      ...operations.map((name) =>
        row(`${name}, ms`, (result) => time(result, name).toFixed(name === 'select' ? 2 : 1)),
      ),
      ...ratios,
      row('heap for 1,000 rows, MB', ({ heap }) => (heap / 1e6).toFixed(2)),
      row('gzipped, kB', ({ size }) => (size / 1000).toFixed(1)),
    ],
  );
}

export async function measureTable(browser, names, rounds) {
  const results = [];
  for (const name of names) results.push(await load(browser, name));
  // Round 0 warms up.
  for (let count = 0; count <= rounds; count++) {
    process.stderr.write(`table: round ${count} of ${rounds}\n`);
    for (const [action, operation] of round) {
      for (const { app, samples } of results) {
        const duration = await app.call('perform', action);
        if (count && operation) (samples[operation] ??= []).push(duration);
      }
      results.push(results.shift());
    }
    for (const { app } of results) await app.collect();
  }
  for (const { app } of results) await app.close();
  report(names.map((name) => results.find((result) => result.name === name)));
}
