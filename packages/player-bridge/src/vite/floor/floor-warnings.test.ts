// @vitest-environment node
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { createProject } from '../test-support/project';
import { GLOBALS, METHODS } from './newer-apis';

/** Builds a file for each snippet, and gives the APIs that each was warned of. */
async function warningsFor(snippets: string[], overrides = {}) {
  const files = Object.fromEntries(snippets.map((code, index) => [`src/${index}.ts`, code]));
  const project = createProject({
    ...files,
    'src/main.ts': snippets.map((_, index) => `import './${index}';`).join(''),
  });
  await project.build(overrides);
  const found = project.warnings.map(
    (text) => /(\d+)\.ts: it uses (.*), and a player/.exec(text)?.slice(1) ?? [text, text],
  );
  return Object.fromEntries(found.map(([index, apis]) => [snippets[index] ?? index, apis]));
}

test('names each unguarded API, with its file and its first Chrome', async () => {
  const expected = {
    'a = list?.flat().at(-1)': '.at() (Chrome 92), .flat() (Chrome 69)',
    'a = b && Object.fromEntries(b)': 'Object.fromEntries (Chrome 73)',
    'a = new window.ResizeObserver(b)': 'ResizeObserver (Chrome 64)',
    'list.map(structuredClone)': 'structuredClone (Chrome 98)',
    'try { later(() => text.replaceAll(a, b)) } catch {}': '.replaceAll() (Chrome 85)',
    'a = /(?<=a)b/.test(b)': 'a lookbehind in a regular expression (Chrome 62)',
    'a = { at: 1 }; a = (flat) => flat + b': undefined,
  };
  expect(await warningsFor(Object.keys(expected))).toEqual(expected);
});

test('is silent about what is tested for, supplied, caught, shadowed or shaken out', async () => {
  const snippets = [
    "if (typeof ResizeObserver !== 'undefined') new ResizeObserver(a)",
    "if ('randomUUID' in crypto) a = crypto.randomUUID()",
    'a = window.structuredClone ? structuredClone(b) : b',
    'a = list.flat?.(); (window.queueMicrotask || setTimeout)(a)',
    'function has() { return self.WeakRef } if (has()) a = new WeakRef(b)',
    'Object.fromEntries = polyfill',
    'a = Object.fromEntries(b)',
    "Object.defineProperty(Array.prototype, 'at', { value: b }); a = list.at(1)",
    'try { a = new Intl.RelativeTimeFormat() } catch {}',
    'class Stream { flatMap() {} } a = new Stream().flatMap()',
    'a = (BigInt) => BigInt(1); a = b.finally; a = /a\\/s/.test(b)',
    'export function unused() { return Object.hasOwn(a, b) }',
    "import * as bridge from '@vitrine/player-bridge'; a = bridge",
  ];
  expect(await warningsFor(snippets)).toEqual({});
});

test("goes by the author's target", async () => {
  const code = 'a = list.flat().at(1)';
  expect(await warningsFor([code], { build: { target: 'chrome87' } })).toEqual({
    [code]: '.at() (Chrome 92)',
  });
  expect(await warningsFor([code], { build: { target: 'esnext' } })).toEqual({});
});

test('warns once for a dependency, by its name', async () => {
  const project = createProject({
    'src/main.ts': "import 'charts';",
    'node_modules/charts/package.json': '{ "name": "charts", "main": "index.js" }',
    'node_modules/charts/index.js': "require('./axis'); work().finally(done);",
    'node_modules/charts/axis.js': 'new ResizeObserver(draw)',
  });
  await project.build();
  expect(project.warnings).toEqual([
    expect.stringContaining(
      '[vitrine] charts: it uses ResizeObserver (Chrome 64), .finally() (Chrome 63), and',
    ),
  ]);
});

test("the versions are MDN's", () => {
  const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');
  const versionOf = (path: string) => {
    const [owner, member] = path.split('.');
    const type = member ? owner[0].toUpperCase() + owner.slice(1) : owner;
    const entry = api[type] ?? javascript.builtins[type];
    const { support } = (member ? (entry[`${member}_static`] ?? entry[member]) : entry).__compat;
    const plain = [support.chrome]
      .flat()
      .filter((each) => !each.flags && !each.prefix && !each.alternative_name);
    return Math.min(...plain.map(({ version_added }) => Number(version_added)));
  };
  const listed = { ...GLOBALS, ...METHODS };
  expect(Object.fromEntries(Object.keys(listed).map((path) => [path, versionOf(path)]))).toEqual(listed);
});
