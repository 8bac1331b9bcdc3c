import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, inject, onTestFinished } from 'vitest';
import { packages } from '../../scripts/packages.js';
import { startServer } from '../../packages/tools/src/test-support/tsserver';
import { run, writeFiles } from '../test-support/project';

export const projectFolder = (name: string) => join(inject('packed'), name);
export const tarballOf = (name: string) => join(inject('packed'), `vitrine-${name}.tgz`);
export const allTarballs = () => packages.map(({ name }) => tarballOf(name));
export const fixture = (name: string) => readFileSync(join(import.meta.dirname, 'fixtures', name), 'utf8');

/** `scope` is what the entries' names start with in `folder`: `@vitrine/` or `vitrine/`. */
export async function expectWidgetToRun(folder: string, scope: string) {
  const source = fixture('widget.ts').replaceAll('@vitrine/', scope);
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'nodenext',
    types: [],
    skipDefaultLibCheck: true,
    outDir: 'out',
  };
  writeFiles(folder, {
    'widget.mts': source,
    'widget.cts': source,
    'in-jsdom.js': fixture('in-jsdom.js'),
  });
  for (const kind of ['m', 'c']) {
    writeFiles(folder, { 'tsconfig.json': JSON.stringify({ compilerOptions, files: [`widget.${kind}ts`] }) });
    await run(folder, 'npx', '--no', 'tsc');
    const shown = await run(folder, process.execPath, 'in-jsdom.js', `./out/widget.${kind}js`);
    expect(shown.trim().split('\n')).toEqual([
      'Hello, Ada: waiting 0',
      'Hello, Ada: playing 1',
      'mocked: playing 2',
    ]);
  }
}

export async function expectEntriesToLoad(folder: string, scope: string) {
  const specifiers = packages.flatMap(({ entries }) =>
    entries.map(({ specifier }) => specifier.replace('@vitrine/', scope)),
  );
  writeFiles(folder, { 'load-entries.js': fixture('load-entries.js') });
  const { entries, newGlobals } = JSON.parse(
    await run(folder, process.execPath, 'load-entries.js', ...specifiers),
  );
  expect(newGlobals).toEqual([]);
  for (const specifier of specifiers) {
    expect(entries[specifier].imported, specifier).not.toEqual([]);
    expect(entries[specifier].required, specifier).toEqual(entries[specifier].imported);
  }
}

/** The command, the Vite plugin and the editor's plugin each find the same mistake. */
export async function expectToolsToCheck(installed: string, scope: string) {
  const folder = join(installed, 'checked');
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'preserve',
    skipLibCheck: true,
    plugins: [{ name: `${scope}tools/typescript` }],
  };
  writeFiles(folder, {
    'package.json': '{ "type": "module", "scripts": { "check": "vitrine check", "build": "vite build" } }',
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['menu.ts'] }),
    'vite.config.js': `import { vitrine } from '${scope}tools/vite'; export default { plugins: [vitrine()] };`,
    'index.html': '<script type="module" src="./menu.ts"></script>',
    'menu.ts': `import { Widget } from '${scope}widget';
      @Widget({ selector: '.menu', template: '{{ xctx.width.nmae }}' }) export class Menu {}`,
  });
  const mistake = "Property 'nmae' does not exist on type 'number'";
  for (const script of ['check', 'build'])
    await expect(run(folder, 'npm', 'run', script)).rejects.toThrow(
      `menu.ts:2:61 - error TS2339: ${mistake}`,
    );

  const server = startServer(installed);
  onTestFinished(server.stop);
  const file = join(folder, 'menu.ts');
  await server.request('updateOpen', { openFiles: [{ file }] });
  expect(await server.request('semanticDiagnosticsSync', { file })).toMatchObject([
    { text: expect.stringContaining(mistake) },
  ]);
  expect(createRequire(file)(`${scope}tools/html-data.json`).globalAttributes).not.toEqual([]);
}
