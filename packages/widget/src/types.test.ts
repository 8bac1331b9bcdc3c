// @vitest-environment node
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
// eslint-disable-next-line no-restricted-imports -- a test helper, which neither package ships
import { typeErrors } from '../../di/src/test-support/type-errors';

test.each([false, true])(
  'the API type-checks as users write it (experimentalDecorators: %s)',
  (experimentalDecorators) => {
    expect(typeErrors([resolve(import.meta.dirname, 'types.test-d.ts')], { experimentalDecorators })).toEqual(
      [],
    );
  },
);
