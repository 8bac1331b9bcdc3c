import { signal } from '@vitrine/reactivity';
import { expect, test } from 'vitest';
import { compileExpression } from '../index';

const run = (source, state = {}) => compileExpression(source)(state);

test.each(['user.name', 'user.a.b', 'user[0]', 'user.name.trim()', 'user?.make()()'])(
  '%s reads through null',
  (source) => {
    expect(run(source, { user: null })).toBeUndefined();
  },
);

test('a method gets its owner as this', () => {
  class Cart {
    #total = 4;
    total() {
      return this.#total;
    }
  }
  expect(
    run('total() + this.total() + other.total()', Object.assign(new Cart(), { other: new Cart() })),
  ).toBe(12);
});

test('signals are read as their values', () => {
  const state = { count: signal(2), field: signal({ value: 'a' }), player: { phase: signal('shown') } };
  expect(run('[count + 1, field.value, player.phase, player.phase.value]', state)).toEqual([
    3,
    'a',
    'shown',
    'shown',
  ]);
});

test('the state hides a global, and only safe globals exist', () => {
  expect(run('Date', { Date: 1 })).toBe(1);
  expect(run('new Intl.NumberFormat("en").format(1234) + Object.keys({ a: 1 })')).toBe('1,234a');
  for (const name of ['window', 'document', 'eval', 'Function', 'Reflect', 'fetch'])
    expect(() => run(name)).toThrow('is not defined');
  expect(run('Object.getPrototypeOf')).toBeUndefined();
});

test('an unknown name suggests the nearest', () => {
  class UserList {
    user = {};
    reload() {}
  }
  expect(() => run('usr.name', new UserList())).toThrow(
    '"usr" is not defined on UserList. Did you mean "user"?',
  );
  expect(() => run('relaod()', new UserList())).toThrow('Did you mean "reload"?');
  expect(() => run('[1].map(item => itme)')).toThrow('Did you mean "item"?');
  expect(() => run('zebra', new UserList())).toThrow('Give the state a member of that name.');
});

test.each([
  'constructor',
  'a.constructor',
  'a?.__proto__',
  'a["constr" + "uctor"]',
  'a[["__proto__"]]',
  '{ __proto__: a }',
  '{ ["__proto__"]: a }',
  '{ ...JSON.parse(\'{"__proto__":1}\') }',
  '[a].map(({ constructor }) => 1)',
  'a.__lookupGetter__("x")',
  '{ constructor }',
])('%s is out of reach', (source) => {
  expect(() => run(source, { a: {} })).toThrow('out of reach');
});

test('a key that changes between check and use is converted once', () => {
  const names = ['length', 'constructor'];
  expect(run('"ab"[key]', { key: { toString: () => names.shift() } })).toBe(2);
});

test.each([
  ['a +', 'Unexpected end at position 3'],
  ['a b', 'Unexpected "b" at position 2'],
  ['(a', 'Expected ")"'],
  ['a + "b', 'Unclosed " at position 4'],
  ['a = 1', 'Assignment outside a handler at position 2'],
  ['a++', 'Assignment outside a handler'],
  ['a; b', 'Unexpected ";"'],
  ['', 'Unexpected end at position 0'],
  ['a ?? b || c', 'Add parentheses'],
  ['1+'.repeat(2048) + '1', 'More than 4096 characters'],
  ['('.repeat(65) + '1' + ')'.repeat(65), 'More than 64 levels of nesting'],
  ['!'.repeat(4000) + '1', 'More than 64 levels of nesting'],
])('mistake %# is explained', (source, message) => {
  expect(() => compileExpression(source)).toThrow(message);
});

test('the longest chains run', () => {
  expect(run('1+'.repeat(2047) + '1')).toBe(2048);
  expect(run('a' + '.a'.repeat(2047), { a: null })).toBeUndefined();
});
