import { typeErrors } from '@vitrine/test-kit/type-errors';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';

const file = (name: string) => resolve(import.meta.dirname, name);

test('types flow from token to value with standard decorators', () => {
  expect(typeErrors([file('types.test-d.ts'), file('decorators/field-types.test-d.ts')], {})).toEqual([]);
});

test('types flow from token to value with legacy decorators', () => {
  expect(typeErrors([file('types.test-d.ts')], { experimentalDecorators: true })).toEqual([]);
});

test('the check notices a mistake', () => {
  // Legacy decorators cannot see a field's type, so the errors that this file expects do not come.
  const errors = typeErrors([file('decorators/field-types.test-d.ts')], { experimentalDecorators: true });
  expect(errors.join()).toContain("Unused '@ts-expect-error'");
});
