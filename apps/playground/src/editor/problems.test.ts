import { expect, test } from 'vitest';
import { stateProblem, templateProblem } from './problems';
import { readState } from './read-state';

test.each([
  ['x:text="a"', `<p x:text='a'>`, `x:text='a'`],
  ['x:text="a"', '<p X:TEXT = a>', 'X:TEXT = a'],
  ['x:if="a < b"', '<p x:if="a &lt; b">', 'x:if="a &lt; b"'],
  ['{{ f(a[0]) }}', '<!-- {{ f(a[0]) }} -->\n{{ f(a[0]) }}', '{{ f(a[0]) }}'],
])('finds %s in %j', (binding, template, typed) => {
  const { from, to } = templateProblem(template, { binding, message: '' });
  expect([from, template.slice(from, to)]).toEqual([template.lastIndexOf(typed), typed]);
});

test('an error without a place goes to the first line, whole', () => {
  expect(templateProblem('<p>', new Error('Lost'))).toMatchObject({ from: 0, line: 1, message: 'Lost' });
});

test.each([
  ['{ a: 1,\n b: ] }', ']', 2, /^Unexpected "]"/],
  ['{ a: 1\n', '1', 1, /^Unexpected end/],
  ['{ soon: 1,\n when: soon }', 'soon', 2, /^"soon" is not defined/],
  ['[1]', '[', 1, /not an object/],
])('marks the fault in the state %j', (source, marked, line, message) => {
  expect.assertions(2);
  try {
    readState(source);
  } catch (error) {
    const problem = stateProblem(source, error);
    expect([source.slice(problem.from, problem.to), problem.line]).toEqual([marked, line]);
    expect(problem.message).toMatch(message);
  }
});
