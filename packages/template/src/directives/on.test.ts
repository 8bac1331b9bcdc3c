import { afterEach, expect, test, vi } from 'vitest';
import { mount, takeErrors } from '../test-support/mount';

afterEach(() => vi.useRealTimers());

const fire = (target, type, init = {}) =>
  target.dispatchEvent(new KeyboardEvent(type, { bubbles: true, cancelable: true, ...init }));

test.each([
  ['save', ['state', 'click']],
  ['form.save', ['form', 'click']],
  ['save($event)', ['state', 'click']],
  ['form.save({ type: $target.localName + $el.localName })', ['form', 'bp']],
  ['(event) => save(event)', ['state', 'click']],
  ["name = 'new'; save({ type: 1 });", ['new', 1]],
])('x:on:click="%s"', (source, expected) => {
  const calls = [];
  function save(event) {
    calls.push([this.name, event.type]);
  }
  mount(`<p x:on:click="${source}"><b></b></p>`, { name: 'state', save, form: { name: 'form', save } })
    .find('b')
    .click();
  expect(calls).toEqual([expected]);
});

test.each(['lib:afterSwap', 'shown.bs.modal'])('hears %s', (type) => {
  const { find, state } = mount(`<p x:on:${type}="n++"></p>`, { n: 0 });
  fire(find('p'), type);
  expect(state.n).toBe(1);
});

test('what a handler throws or rejects with is reported', async () => {
  mount('<p x:on:click="typo = 1"><b x:on:click="load"></b></p>', {
    load: () => Promise.reject(new Error('offline')),
  })
    .find('b')
    .click();
  await Promise.resolve();
  expect(takeErrors()).toEqual([
    expect.stringContaining('"typo" is not defined'),
    '[vitrine] <b> x:on:click="load": offline',
  ]);
});

test('prevent, stop, self, once, capture and passive', () => {
  const template = `<div x:on:ping="log.push('outer')" x:on:ping.capture="log.push('capture')" x:on:ping.self="log.push('self')">
    <b x:on:ping.stop.prevent.once="log.push('once')"></b><i x:on:pong.passive="$event.preventDefault()"></i><u x:on:pong.prevent></u></div>`;
  const { find, state } = mount(template, { log: [] });
  expect([
    fire(find('b'), 'ping'),
    fire(find('b'), 'ping'),
    fire(find('i'), 'pong'),
    fire(find('u'), 'pong'),
  ]).toEqual([false, true, true, false]);
  expect([...state.log]).toEqual(['capture', 'once', 'capture', 'outer']);
});

test('window and document listeners end with their block', () => {
  const { set, state } = mount('<p x:if="on" x:on:ping.window="n++" x:on:ping.document="n += 10"></p>', {
    on: true,
    n: 0,
  });
  fire(document.body, 'ping');
  set({ on: false });
  fire(document.body, 'ping');
  expect(state.n).toBe(11);
});

test.each([
  ['enter', { key: 'Enter' }],
  ['esc', { key: 'Escape' }],
  ['space', { key: ' ' }],
  ['up', { key: 'ArrowUp' }],
  ['page-down', { key: 'PageDown' }],
  ['home.end', { key: 'End' }],
  ['ctrl.s', { key: 's', ctrlKey: true }],
  ['delete', { key: 'Delete' }],
  ['backspace', { key: 'Backspace' }],
  ['escape', { key: 'Escape' }],
])('keydown.%s', (modifiers, init) => {
  const { find, state } = mount(`<p x:on:keydown.${modifiers}="n++"></p>`, { n: 0 });
  for (const keys of [{ key: 's' }, init]) fire(find('p'), 'keydown', keys);
  expect(state.n).toBe(1);
});

test('debounce calls once, and never after the end', () => {
  vi.useFakeTimers();
  const { find, state, view } = mount('<p x:on:ping.debounce.100ms="n++"></p>', { n: 0 });
  for (const wait of [99, 99, 100, 50]) {
    fire(find('p'), 'ping');
    vi.advanceTimersByTime(wait);
  }
  view.dispose();
  expect([state.n, vi.getTimerCount()]).toEqual([1, 0]);
});

test.each([
  ['x:on:click.away', 'Write .outside.'],
  ['x:on:scroll.throttle', 'Use .debounce'],
  ['x:on:keyup.13', "Write the key's name"],
  ['x:on:click.enter', 'click has left, middle, right'],
  ['x:style:width.px', 'x:style has no modifiers. Remove ".px".'],
  ['x:if.lazy', 'x:if has no modifiers'],
])('%s is not swallowed', (name, hint) => {
  mount(`<p ${name}="n"></p>`, { n: 1 });
  expect(takeErrors()).toEqual([expect.stringContaining(hint)]);
});

test.each(['swipe.left', 'modal.exit', 'change.td', 'click.bs.tab', 'close.bs.alert'])(
  '%s is still the name of an event',
  (type) => {
    const { find, state } = mount(`<p x:on:${type}="n++"></p>`, { n: 0 });
    find('p').dispatchEvent(new Event(type));
    expect(state.n).toBe(1);
  },
);

test('hundreds of rows on the window each hear it once, in order, until they go', () => {
  const rows = Array.from({ length: 250 }, (_, index) => index);
  const { state, set } = mount('<i x:for="row in rows" x:on:resize.window="log.push(row)"></i>', {
    rows,
    log: [],
  });
  for (const shown of [rows, rows.slice(50, 150), [...rows.slice(50, 150), 300], []]) {
    set({ rows: shown, log: [] });
    window.dispatchEvent(new Event('resize'));
    expect(state.log).toEqual(shown);
  }
});
