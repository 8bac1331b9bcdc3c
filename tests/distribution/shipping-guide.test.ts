// The example is the one in docs/shipping.md, taken from that page as it stands.
import { serve } from '@vitrine/test-kit';
import { availableBrowser } from '@vitrine/test-kit/find-browser';
import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/packages.js';
import { readMarkdown } from '../test-support/markdown';
import { install, run, tools, writeFiles } from '../test-support/project';
import { openTab } from '../test-support/tab';
import { allTarballs, projectFolder } from './packed';

const { blocks } = readMarkdown(join(root, 'docs/shipping.md'));
const project = projectFolder('guide');
const player = projectFolder('player (1)');
let buildLog: string;

beforeAll(async () => {
  await install(project, [...allTarballs(), ...tools('typescript', 'vite', 'esbuild')]);
  writeFiles(
    project,
    Object.fromEntries(blocks.filter(({ file }) => file).map(({ file, code }) => [file, code])),
  );
  await run(project, 'npx', '--no', 'tsc');
  buildLog = await run(project, 'npx', '--no', 'vite', 'build');
  writeFiles(player, unzipSync(readFileSync(join(project, 'dist/queue-board.zip'))));
});

test('builds without a warning, and writes the form', () => {
  expect(buildLog).not.toMatch(/\[vitrine\]|\[(?!PLUGIN_TIMINGS)[A-Z_]+\]|\(!\)/);
  const form = JSON.parse(readFileSync(join(project, 'dist/queue-board.form.json'), 'utf8'));
  expect(form).toMatchObject({ fields: ['title', 'feed'], schema: { feed: { title: 'Feed URL' } } });
});

describe.each(['Chromium', 'Chromium 64'] as const)('in %s', (engine) => {
  test.skipIf(!availableBrowser(engine))('plays from file://, and again when offline', async () => {
    const calls = blocks.find(({ language }) => language === 'json')!.code;
    const feed = await serve(
      { '/calls.json': calls },
      { 'access-control-allow-origin': '*', 'cache-control': 'no-store' },
    );
    onTestFinished(feed.close);
    const { load, evaluate, problems } = await openTab(engine);
    const page = pathToFileURL(join(player, 'index.html')).href;
    const init = `init_widget(${JSON.stringify({ title: 'Bürgeramt', feed: `${feed.url}/calls.json` })})`;
    const expectText = (text: string) =>
      expect
        .poll(() => evaluate("document.body.innerText.replace(/\\s+/g, ' ').trim()"), { timeout: 30_000 })
        .toBe(text);
    const styleOf = (selector: string, name: string) =>
      evaluate(`getComputedStyle(document.querySelector('${selector}')).${name}`);

    await load(page);
    expect(await evaluate('navigator.userAgent.includes("Chrome/64.")')).toBe(engine === 'Chromium 64');
    await expectText('');
    await evaluate(init);
    await expectText('Bürgeramt Passports 41 Parking permits 17');
    expect(await evaluate('document.images[0].naturalWidth')).toBe(64);
    // `inset` and nesting are newer than Chromium 64.
    expect([await styleOf('main', 'bottom'), await styleOf('b', 'color')]).toEqual([
      '0px',
      'rgb(255, 200, 87)',
    ]);

    const animated: boolean[] = [];
    for (const hook of ['show', 'start', 'hide', 'stop']) {
      await evaluate(`${hook}_widget()`);
      animated.push((await styleOf('img', 'animationName')) !== 'none');
    }
    expect(animated).toEqual([false, true, false, false]);

    await feed.close();
    await load('about:blank');
    await load(page);
    await evaluate(`${init}; show_widget(); start_widget()`);
    await expectText('Bürgeramt Passports 41 Parking permits 17 Not up to date');

    await evaluate(init.replace('calls.json', 'other.json'));
    await expectText('Bürgeramt Not up to date');
    expect(problems).toEqual([]);
  });
});
