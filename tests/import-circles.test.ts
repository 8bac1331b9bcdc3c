import { build } from 'esbuild';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { root } from '../scripts/packages.js';

/** For each source file of the widget package, the files that it imports at run time. */
let imports: Map<string, string[]>;

beforeAll(async () => {
  const { metafile } = await build({
    absWorkingDir: join(root, 'packages/widget'),
    entryPoints: ['src/index.ts', 'src/compiled/index.ts', 'src/testing/index.ts'],
    external: ['@vitrine/*'],
    outdir: 'unused',
    bundle: true,
    metafile: true,
    write: false,
  });
  imports = new Map(
    Object.entries(metafile.inputs).map(([file, input]) => [file, input.imports.map(({ path }) => path)]),
  );
});

function reachedFrom(file: string): string[] {
  const reached = new Set(imports.get(file));
  for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next);
  return [...reached];
}

test('the widget package has no import circle', () => {
  expect(imports.size).toBeGreaterThan(40);
  expect([...imports.keys()].filter((file) => reachedFrom(file).includes(file))).toEqual([]);
});

test('its lifecycle imports neither rendering nor scanning', () => {
  const reached = reachedFrom('src/lifecycle/start-widget.ts');
  expect(reached).toContain('src/lifecycle/controller.ts');
  expect(reached.filter((file) => /rendering\/|scan/.test(file))).toEqual([]);
});
