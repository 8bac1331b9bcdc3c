import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject } from 'vitest';
import { packages } from '../../scripts/packages.js';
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
