import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { buildApp, buildWithVite } from './build.js';
import { openApp } from './open-app.js';
import { geometricMean, printTable, trimmedMean } from './statistics.js';

export const implementations = {
  dom: 'dom.js',
  solid: 'solid.jsx',
  'vitrine-compiled': 'vitrine.ts',
  vitrine: 'vitrine.ts',
  'vitrine-deep': 'vitrine-deep.ts',
  lit: 'lit.js',
  vue: 'vue.js',
  'petite-vue': 'petite-vue.js',
  alpine: 'alpine.js',
};

/** Each part starts and ends with 1,000 rows. Short operations are sampled more often. */
const parts = [
  [['run', 'replace']],
  [
    ...Array(3).fill(['update', 'update every 10th']),
    ...Array(5).fill(['select', 'select']),
    ...Array(4).fill(['swap', 'swap']),
    ...Array(3).fill(['remove', 'remove']),
    ['run', 'replace'],
  ],
  [
    ['clear', 'clear'],
    ['run', 'create 1,000'],
  ],
  [['add', 'append'], ['run']],
  [['add', 'append'], ['run']],
  [['clear', 'clear'], ['runlots', 'create 10,000'], ['clear'], ['run', 'create 1,000']],
];

/** In a fixed order, a full garbage collection would fall on the same operation in every round. */
function stepsOf(round) {
  const rank = (index) => createHash('sha1').update(`${round} ${index}`).digest().readUInt32BE();
  return [...parts.keys()].sort((a, b) => rank(a) - rank(b)).flatMap((index) => parts[index]);
}

/** With `before`, the bench folder of another checkout, it is that checkout's implementation. */
async function load(browser, name, before) {
  const file = `table/${implementations[name]}`;
  const code = await (name.endsWith('-compiled') ? buildWithVite(file) : buildApp(file, true, before));
  const app = await openApp(browser, code);
  const empty = await app.heap();
  await app.call('perform', 'run');
  const heap = (await app.heap()) - empty;
  return {
    name: before ? `${name} before` : name,
    app,
    heap,
    size: gzipSync(code, { level: 9 }).length,
    samples: {},
    scripts: {},
  };
}

function report(results) {
  const operations = [...new Set(parts.flat().map(([, operation]) => operation))].filter(Boolean);
  const row = (title, cell) => [title, ...results.map(cell)];
  const bases = results.filter(({ name }) => /^(dom|solid|.* before)$/.test(name));
  const timeRows = (kind) => {
    const time = (result, operation) => trimmedMean(result[kind][operation]);
    const format = (duration) => duration.toFixed(duration < 10 ? 2 : 1);
    const against = (base) => (result) =>
      geometricMean(operations.map((name) => time(result, name) / time(base, name))).toFixed(2);
    return [
      ...operations.map((name) => row(name, (result) => format(time(result, name)))),
      ...bases.map((base) => row(`against ${base.name}`, against(base))),
    ];
  };
  printTable(
    row('script alone, ms', ({ name }) => name),
    timeRows('scripts'),
  );
  printTable(
    row('with layout, ms', ({ name }) => name),
    [
      ...timeRows('samples'),
      row('heap for 1,000 rows, MB', ({ heap }) => (heap / 1e6).toFixed(2)),
      row('gzipped, kB', ({ size }) => (size / 1000).toFixed(1)),
    ],
  );
}

export async function measureTable(browser, names, rounds, before) {
  const results = [];
  for (const name of names) results.push(await load(browser, name));
  for (const name of before ? names.filter((each) => /^vitrine(-deep)?$/.test(each)) : [])
    results.push(await load(browser, name, before));
  const columns = [...results];
  // Round 0 warms up.
  for (let count = 0; count <= rounds; count++) {
    process.stderr.write(`table: round ${count} of ${rounds}\n`);
    for (const [action, operation] of stepsOf(count)) {
      for (const { app, samples, scripts } of results) {
        const duration = await app.call('perform', action);
        if (!count || !operation) continue;
        (samples[operation] ??= []).push(duration);
        (scripts[operation] ??= []).push(await app.call('lastScriptTime'));
      }
      results.push(results.shift());
    }
    for (const { app } of results) await app.collect();
  }
  for (const { app } of results) await app.close();
  report(columns);
}
