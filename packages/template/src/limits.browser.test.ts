import { expect, test } from 'vitest';
import { useTemplatePage } from './test-support/page';

const browser = useTemplatePage(
  undefined,
  'window.endless = { *[Symbol.iterator]() { for (;;) yield 1; } };',
);
const evaluate = (code) => browser.page.evaluate(code);
const ROWS = 'A list may have 100000 rows';

test.each([
  [`'<i x:for="i in n"></i>'`, '1e8', ROWS],
  [`'<i x:for="i in n"></i>'`, 'new Array(1e8)', ROWS],
  [`'<i x:for="i in n"></i>'`, 'endless', ROWS],
  [`'<i x:for="i in [...n]"></i>'`, 'endless', ROWS],
  [
    `'<p x:for="i in n"><template x:for="j in n"></template></p>'`,
    '50000',
    'Nested lists may make 250000 rows',
  ],
  [`'<div x:if="n">'.repeat(400) + '</div>'.repeat(400)`, '1', 'Blocks may nest 200 deep'],
  [`'<template x:for="i in n">'.repeat(400) + '</template>'.repeat(400)`, '1', 'Blocks may nest 200 deep'],
])('%s over %s is refused, and the rest of the page lives', async (template, n, message) => {
  await evaluate(
    `mount(${template} + '<b>{{ label }}</b>', { n: ${n}, label: 'a' }); state.label = 'b'; nextTick()`,
  );
  expect(await evaluate(`[root.textContent, errors]`)).toEqual(['b', [expect.stringContaining(message)]]);
});

test.each([
  ['endless', ROWS],
  ['Array(400).fill().reduce((inner) => html`<i>${inner}</i>`, null)', 'Blocks may nest 200 deep'],
])('a hole with %s is refused', async (value, message) => {
  await evaluate(`mount(() => html\`\${${value}}<b>rest</b>\`)`);
  expect(await evaluate(`[root.textContent, errors]`)).toEqual(['rest', [expect.stringContaining(message)]]);
});

test('a list that was refused recovers with its data', async () => {
  await evaluate(
    `mount('<i x:for="i in n">{{ i }}</i>', { n: 2 }); state.n = 1e8; flushSync(); state.n = 3; nextTick()`,
  );
  expect(await evaluate('[root.textContent, errors.length]')).toEqual(['123', 1]);
});

test('what is within the limits works: 200 nested blocks, and 20,000 siblings before a binding', async () => {
  await evaluate(
    `mount('<div x:if="n">'.repeat(200) + '{{ n }}' + '</div>'.repeat(200) + '<i></i>'.repeat(20000) + '{{ n }}', { n: 1 }); state.n = 2; nextTick()`,
  );
  expect(await evaluate('[root.textContent, errors]')).toEqual(['22', []]);
});

test('a page that a script has nested very deep is bound as far as the limit', async () => {
  await evaluate(`window.root = document.createElement('div');
    for (let depth = 0, inner = root; depth < 3000; depth++) inner = inner.appendChild(document.createElement('div'));
    root.insertAdjacentHTML('beforeend', '<b x:text="1"></b>'); void bind(root, {})`);
  expect(await evaluate('[root.textContent, errors]')).toEqual([
    '1',
    [expect.stringContaining('Elements may nest 500 deep')],
  ]);
});
