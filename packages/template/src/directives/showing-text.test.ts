import { expect, test } from 'vitest';
import { html } from '../index';
import { mount, takeErrors } from '../test-support/mount';

const total = () => 'secret source';
const REFUSAL = 'A function would be shown as its source. Call it, with ().';

test.each([
  '<p>{{ total }}</p>',
  '<p x:text="total"></p>',
  '<p x:html="total"></p>',
  '<p x:attr:title="total"></p>',
  '<p x:attr="[{ title: total }]"></p>',
  `<p>{{ 'Total: ' + total }}</p>`,
  '<p>{{ `Total: ${total}` }}</p>',
  () => html`<p>${total}</p>`,
  () => html`<p>${[total]}</p>`,
  () => html`<p title=${total}></p>`,
  () => html`<p title="Total: ${total}"></p>`,
])('a function is reported and not shown: %s', (template) => {
  expect(mount(template, { total }).markup()).toBe('<p></p>');
  expect(takeErrors()).toEqual([expect.stringContaining(REFUSAL)]);
});

test('the binding recovers with its data', () => {
  const { set, text } = mount('{{ total }}', { total });
  expect(takeErrors()).toEqual([`[vitrine] <template> {{ total }}: ${REFUSAL}`]);
  set({ total: 3 });
  expect(text()).toBe('3');
});

test('a function may have a text of its own, be tested for, and be the value of an option', () => {
  const money = Object.assign(() => {}, { toString: () => '3 €' });
  const { state, find } = mount(
    '<p x:if="total">{{ money }}</p><input type="radio" x:model="chosen" x:attr:value="total">',
    { money, total, chosen: null },
  );
  find('input').click();
  expect([find('p').textContent, state.chosen]).toEqual(['3 €', total]);
});
