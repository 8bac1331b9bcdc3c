// @vitest-environment node
import { typeErrors } from '@vitrine/test-kit/type-errors';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

test.each([false, true])(
  'the API type-checks as users write it (experimentalDecorators: %s)',
  (experimentalDecorators) => {
    expect(typeErrors([resolve(import.meta.dirname, 'types.test-d.ts')], { experimentalDecorators })).toEqual(
      [],
    );
  },
);

test('one project can use the built ESM and CJS types together', () => {
  const dist = resolve(import.meta.dirname, '../dist');
  const files = readdirSync(dist).filter((name) => /\.d\.c?ts$/.test(name));
  expect(files).toEqual(expect.arrayContaining(['index.d.ts', 'index.d.cts']));
  const options = {
    module: ts.ModuleKind.NodeNext,
    moduleResolution: ts.ModuleResolutionKind.NodeNext,
    skipLibCheck: false,
    paths: {},
  };
  expect(
    typeErrors(
      files.map((name) => resolve(dist, name)),
      options,
    ),
  ).toEqual([]);
});
