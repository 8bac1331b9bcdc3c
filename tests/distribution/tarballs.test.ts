import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { describe, expect, test } from 'vitest';
import { packages, root } from '../../scripts/packages.js';
import { run } from '../test-support/project';
import { tarballOf } from './packed';

const attw = join(import.meta.dirname, '../node_modules/@arethetypeswrong/cli/dist/index.js');

describe.each(packages)('the tarball of $name', ({ name }) => {
  const read = (path: string) => run(root, 'tar', '-xzOf', tarballOf(name), `package/${path}`);

  test('passes publint', async () => {
    const tarball = new Uint8Array(readFileSync(tarballOf(name))).buffer;
    const { messages } = await publint({ pack: { tarball }, level: 'warning' });
    expect(messages).toEqual([]);
  });

  test('passes are-the-types-wrong', async () => {
    const report = await run(
      root,
      process.execPath,
      attw,
      tarballOf(name),
      '--no-definitely-typed',
      '--exclude-entrypoints',
      'html-data.json',
    );
    expect(report).toContain('No problems found');
  });

  test('holds the licence, a README and the build, and nothing else', async () => {
    const paths = (await run(root, 'tar', '-tzf', tarballOf(name))).trim().split(/\r?\n/);
    const others = paths.filter(
      (path) => !/^package\/(dist\/[^/]+\.c?[jt]s|CHANGELOG\.md|starters\/.+)$/.test(path),
    );
    const extras = {
      tools: ['bin/vitrine.js', 'dist/html-data.json', 'typescript/package.json'],
      template: ['internal/package.json'],
    };
    const expected = ['LICENSE', 'README.md', 'package.json', ...(extras[name] ?? [])];
    expect(others.sort()).toEqual(expected.map((path) => `package/${path}`).sort());
    expect(await read('LICENSE')).toBe(readFileSync(join(root, 'LICENSE'), 'utf8'));

    const manifest = await read('package.json');
    expect(manifest).not.toContain('workspace:');
    expect(JSON.parse(manifest)).toMatchObject({ license: 'MIT', sideEffects: false });
  });
});
