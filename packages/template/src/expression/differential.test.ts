import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileExpression } from '../index';
import { expressions, outcome } from '../test-support/random-expressions';
import { compileHandler } from './compile';

const engine = (source) => (state) => new Function('state', `with (state) return (${source})`)(state);

test('5,000 expressions give what the engine gives, with the same calls in the same order', () => {
  let succeeded = 0;
  const property = fc.property(expressions(false), ([ours, theirs]) => {
    const expected = outcome(engine(theirs));
    if (!expected.error) succeeded++;
    expect(outcome((state) => compileExpression(ours)(state))).toEqual(expected);
  });
  fc.assert(property, { seed: 2017, numRuns: 5000 });
  expect(succeeded).toBeGreaterThan(3000);
});

test('2,000 handlers leave the state as the engine does', () => {
  const property = fc.property(expressions(true), ([ours, theirs]) => {
    const run = (state) =>
      compileHandler(`0; ${ours};`, undefined)({ state, values: [] }, null, {} as Event, []);
    expect(outcome(run)).toEqual(outcome(engine(theirs)));
  });
  fc.assert(property, { seed: 2017, numRuns: 2000 });
});

test('any string compiles, or gives a syntax error with its position', () => {
  const pieces = [
    ...'()[]{}`\'"\\/.,;:?!=<>+-*&|$ \n01aeux_#@é',
    '${',
    '=>',
    '?.',
    '...',
    'new ',
    'typeof ',
    '\\u{',
    'constructor',
    '/*',
  ];
  const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(''));
  const damaged = fc
    .tuple(expressions(true), fc.nat(), fc.constantFrom('', ...pieces))
    .map(
      ([[source], at, piece]) =>
        source.slice(0, at % source.length) + piece + source.slice((at % source.length) + 1),
    );
  const property = fc.property(fc.oneof(soup, damaged, fc.string({ unit: 'binary' })), (source) => {
    try {
      expect(compileExpression(source)).toBeTypeOf('function');
    } catch (error) {
      expect(error).toBeInstanceOf(SyntaxError);
      expect(error.message).toContain(`at position ${error.position}`);
      expect(error.position).toBeLessThanOrEqual(source.length);
    }
  });
  fc.assert(property, { seed: 2017, numRuns: 10_000 });
});
