import { expect, test } from 'vitest';
import { hideSecrets } from './secrets';

test.each([
  ['a b&"c', 'a b&"c', 'a b&\\"c', 'a%20b%26%22c', 'a+b%26%22c'],
  ['key\ud83d', 'key\ud83d', 'key\\ud83d', 'key%EF%BF%BD'],
])('%j is hidden as typed, in JSON and in an address', (secret, ...spellings) => {
  expect(spellings.map((text) => hideSecrets(`<${text}>`, [secret]))).toEqual(spellings.map(() => '<•••>'));
});
