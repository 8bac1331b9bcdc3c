import { expect, test } from 'vitest';
import { registerDirective } from '../index';
import { directiveTable, validate } from './index';

test.each(Object.keys(directiveTable).filter((name) => name !== 'transition'))(
  'the run time has x:%s',
  (name) => {
    expect(() => registerDirective(name, () => {})).toThrow('the name is taken');
  },
);

test.each([
  ['title +', 'expression', 'Unexpected end at position 7'],
  ['count = 1', 'expression', 'Assignment outside a handler'],
  ['total()', 'target', 'This cannot be assigned'],
  ['row', 'target', 'Use rows[index] instead'],
  ['row = 1', 'handler', 'Use rows[index] instead'],
  ['(a, 1)', 'parameters', 'Unexpected "1"'],
] as const)('%j is no %s', (source, grammar, message) => {
  expect(() => validate(source, grammar, [{ variables: 'row', list: 'rows' }])).toThrow(message);
});
