// Runs ./suite, packaged by the plugin from the built packages, in each engine. The page posts its results back.
import { vitrine } from '@vitrine/player-bridge/vite';
import { vitrine as tools } from '@vitrine/tools/vite';
import { serve } from '@vitrine/test-kit';
import { availableBrowser } from '@vitrine/test-kit/find-browser';
import { transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { build, type Rolldown } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/packages.js';
import { swapInVite } from '../../tooling/both-ways/swap';
import { compileRoute } from '../../tooling/both-ways/write-template';
import { features } from '../test-support/compatibility';
import { launch, type Engine } from '../test-support/engines';

const suite = join(import.meta.dirname, 'suite');
const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

/** Compiled, the suite's widgets go through the tools' plugin, and what it binds by hand through the twin. */
async function buildSuite(legacy: boolean, compiled: boolean) {
  const { output } = (await build({
    root: suite,
    configFile: false,
    logLevel: 'error',
    plugins: compiled ? [swapInVite({ from: suite }), tools({ check: false })] : [vitrine()],
    oxc: { decorator: { legacy } },
    build: { write: false },
  })) as Rolldown.RolldownOutput;
  return Object.fromEntries(
    output.map((file) => [`/${file.fileName}`, file.type === 'chunk' ? file.code : file.source]),
  );
}

/** Chromium 64 is the oldest to be had, so the APIs that came after 60 are taken away from it. */
const backToChrome60 = `${JSON.stringify(
  features
    .filter(({ missingIn }) => missingIn.includes('chrome'))
    .map(({ owner, member }) => [owner, member]),
)}.forEach(([owner, member]) => {
  if (!member || owner === 'Window') delete window[member || owner];
  else if (window[owner]) [window[owner], window[owner].prototype].forEach((each) => each && delete each[member]);
});`;

async function resultsIn(engine: Engine, files: Parameters<typeof serve>[0], compiled = false) {
  let receive: (results: unknown) => void;
  const received = new Promise<any>((resolve) => (receive = resolve));
  const prelude = read(import.meta.dirname, 'prelude.js') + (engine === 'Chromium 64' ? backToChrome60 : '');
  const server = await serve(
    {
      ...files,
      '/index.html': String(files['/index.html']).replace('<script', '<script src="/prelude.js"></script>$&'),
      '/prelude.js': prelude,
      '/compile': compileRoute((code) => transformSync(code, { target: 'es2017' }).code),
      '/results': (request, response) =>
        void json(request)
          .then(receive)
          .then(() => response.end()),
    },
    { 'content-security-policy': `script-src 'self'${compiled ? " 'unsafe-eval'" : ''}` },
  );
  onTestFinished(server.close);
  return Promise.race([received, launch(engine, `${server.url}/index.html`).crashed]);
}

describe.each(['Chromium 64', 'Firefox', 'Chromium'] as const)('%s', (engine) => {
  const testIfAvailable = test.skipIf(!availableBrowser(engine));

  testIfAvailable.each([
    ['standard', false],
    ['legacy', false],
    ['standard', true],
  ])('passes the suite with %s decorators, compiled: %s', async (style, compiled) => {
    const { compiledViews, error, userAgent, hasFinally, decorators, actual, expected } = await resultsIn(
      engine,
      await buildSuite(style === 'legacy', compiled),
      compiled,
    );
    expect([error, compiledViews > 15]).toEqual([undefined, compiled]);
    expect(userAgent).toMatch(
      { 'Chromium 64': 'Chrome/64.', Firefox: 'Firefox/', Chromium: 'Chrome/' }[engine],
    );
    expect([decorators, hasFinally]).toEqual([style, engine !== 'Chromium 64']);
    expect(Object.keys(expected).length).toBeGreaterThan(25);
    expect(actual).toEqual(expected);
  });

  testIfAvailable('runs a widget from the classic script', async () => {
    const results = await resultsIn(engine, {
      '/index.html':
        '<p class="tally"></p><script src="/vitrine.js"></script><script src="/main.js"></script>',
      '/vitrine.js': read(root, 'packages/widget/dist/vitrine.global.js'),
      '/main.js': read(import.meta.dirname, 'classic-script.js'),
    });
    expect(results).toEqual({ text: 'Visitors: 1' });
  });
});

test('the suite has every hook that the widget package declares', () => {
  const hooks = read(root, 'api/widget.api.md').match(/\bon(Widget|Player)\w+(?=\()/g)!;
  expect(hooks.length).toBeGreaterThanOrEqual(15);
  expect(hooks.filter((hook) => !read(suite, 'lifecycle.ts').includes(`${hook}(`))).toEqual([]);
});
