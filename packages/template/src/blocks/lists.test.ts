import { flushSync } from '@vitrine/reactivity';
import { expect, test, vi } from 'vitest';
import { mount, takeErrors } from '../test-support/mount';

test.each([
  ['item, index in source', ['a', 'b'], '{{ index }}{{ item }}', '0a1b'],
  ['(item, index) of source', new Set(['a']), '{{ index }}{{ item }}', '0a'],
  ['[name, n] in source', new Map([['a', 1]]), '{{ name }}{{ n }}', 'a1'],
  ['{ id, user: { name } } in source', [{ id: 1, user: { name: 'a' } }], '{{ id }}{{ name }}', '1a'],
  ['(value, name, index) in source', { a: 5, b: 6 }, '{{ index }}{{ name }}{{ value }}', '0a51b6'],
  ['n in source', 3, '{{ n }}', '123'],
  ['n in source', -1, '{{ n }}', ''],
  ['n in source', null, '{{ n }}', ''],
  ['source in source', 'ab', '{{ source }}.', 'a.b.'],
])('x:for="%s" over %o', (loop, source, body, expected) => {
  expect(mount(`<template x:for="${loop}">${body}</template>`, { source }).text()).toBe(expected);
});

test('rows work in tables and selects, without the blanks between cells', () => {
  const template =
    '<table><tbody>\n<template x:for="n in 2">\n<tr>\n<td x:for="m in n">{{ m }}</td></tr>\n</template></tbody></table><select><option x:for="n in 2">{{ n }}</option></select>';
  const { markup, find } = mount(template);
  expect(markup()).toBe(
    '<table><tbody><tr><td>1</td></tr><tr><td>1</td><td>2</td></tr></tbody></table><select><option>1</option><option>2</option></select>',
  );
  expect(find('select').value).toBe('1');
});

test.each([
  ['abcdef', 'aecdbf', 2],
  ['abcdef', 'bcdefa', 1],
  ['abcdef', 'fabcde', 1],
  ['abcdef', 'fedcba', 5],
  ['abcdef', 'bdf', 0],
  ['abcdef', 'axbcydef', 2],
])('%s to %s inserts %i nodes', (before, after, insertions) => {
  const { root, set, text } = mount('<i x:for="letter in letters">{{ letter }}</i>', {
    letters: [...before],
  });
  const insertBefore = vi.spyOn(root, 'insertBefore');
  set({ letters: [...after] });
  expect([text(), insertBefore.mock.calls.length]).toEqual([after, insertions]);
});

test.each([
  '<i x:for="row in rows" x:key="row.id">{{ row.label }}</i>',
  '<template x:for="row in rows"><i x:key="row.id">{{ row.label }}</i></template>',
])('a key keeps its node when the item is replaced: %s', (template) => {
  const { set, find, text } = mount(template, { rows: [{ id: 1, label: 'a' }] });
  const node = find('i');
  set({ rows: [{ id: 1, label: 'b' }] });
  expect([text(), find('i') === node]).toEqual(['b', true]);
});

test.each([
  ['x:key="item"', 1],
  ['', 0],
])('duplicates are all shown with %j, and %i warning', (key, warnings) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { set, text } = mount(`<i x:for="item in items" ${key}>{{ item }}</i>`, { items: [] });
  for (const items of ['abbc', 'bb', 'cbab']) {
    set({ items: [...items] });
    expect(text()).toBe(items);
  }
  expect(warn).toHaveBeenCalledTimes(warnings);
  warn.mockRestore();
});

test('a handler in a reused row sees the current item and index', () => {
  const pick = vi.fn();
  const { set, find } = mount(
    '<i x:for="(row, index) in rows" x:key="row.id" x:on:click="pick(row.label, index)"></i>',
    { rows: [{ id: 1 }, { id: 2, label: 'old' }], pick },
  );
  set({ rows: [{ id: 2, label: 'new' }] });
  find('i').click();
  expect(pick.mock.calls).toEqual([['new', 0]]);
});

test('clearing a list spares its neighbours, and it fills again', () => {
  const { set, text } = mount(
    '<p><i x:for="n in count">{{ n }}</i></p><p><i x:for="n in count">{{ n }}</i>!</p>',
    { count: 3 },
  );
  set({ count: 0 });
  expect(text()).toBe('!');
  set({ count: 2 });
  expect(text()).toBe('1212!');
});

test('selecting wakes only the two rows that it affects', () => {
  const woken = [];
  const rows = [1, 2, 3, 4].map((id) => ({
    get id() {
      woken.push(id);
      return id;
    },
  }));
  const { set, all } = mount('<i x:for="row in rows" x:class:on="row.id === selected"></i>', {
    rows,
    selected: 1,
  });
  for (const [selected, expected] of [
    [3, [1, 3]],
    [9, [3]],
    [2, [2]],
  ] as const) {
    woken.length = 0;
    set({ selected });
    expect(woken.sort()).toEqual(expected);
    expect(all('i').map((row) => row.className)).toEqual(
      [1, 2, 3, 4].map((id) => (id === selected ? 'on' : '')),
    );
  }
});

test('a comparison is reported while its outer value throws, and recovers', () => {
  const initial = {
    id: 1,
    get current() {
      if (!this.id) throw new Error('none');
      return this.id;
    },
  };
  const { set, text } = mount('<i x:for="n in 2">{{ current !== n }}</i>', initial);
  set({ id: 0 });
  expect(takeErrors()).toHaveLength(2);
  set({ id: 2 });
  expect(text()).toBe('truefalse');
});

test("a function in a row is not called for its neighbours' changes", () => {
  const format = vi.fn();
  const { state } = mount('<i x:for="row in rows">{{ row.a }}{{ format(row.b) }}</i>', {
    rows: [{ a: 1, b: 1 }],
    format,
  });
  state.rows[0].a++;
  flushSync();
  expect(format).toHaveBeenCalledOnce();
});

test('selection works on rows that were updated, removed and added in numbers', () => {
  const rows = (from) => Array.from({ length: 100 }, (_, index) => ({ id: from + index, label: '' }));
  const template =
    '<i x:for="row in rows" x:key="row.id" x:class:on="row.id === selected" x:text="row.id + row.label"></i>';
  const { set, state, all } = mount(template, { rows: rows(0), selected: -1 });
  for (const from of [0, 50, 500, 0]) {
    set({ rows: rows(from) });
    for (const row of state.rows) row.label = '!';
    for (const selected of [from, from + 70, from + 99]) {
      set({ selected });
      expect(all('.on').map((row) => row.textContent)).toEqual([`${selected}!`]);
    }
  }
});
