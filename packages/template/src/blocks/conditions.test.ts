import { expect, test, vi } from 'vitest';
import { mount, takeErrors } from '../test-support/mount';

test('a chain shows its first true branch, and keeps it while it stays true', () => {
  const { set, text, find } = mount(
    '<b x:if="n > 1">many</b> <!-- or --> <template x:else-if="n"><i>o</i>ne</template><b x:else>none</b>',
    { n: 2 },
  );
  const many = find('b');
  set({ n: 3 });
  expect([text().trim(), find('b') === many]).toEqual(['many', true]);
  set({ n: 1 });
  expect(text().trim()).toBe('one');
  set({ n: 0 });
  expect(text().trim()).toBe('none');
});

test('a guard runs before what it guards', () => {
  const format = vi.fn((user) => user.name);
  const { state, text } = mount('<p x:if="show">{{ format(user) }}</p>', {
    show: true,
    user: { name: 'Ada' },
    format,
  });
  state.user = null;
  state.show = false;
  expect([text(), format.mock.calls.length]).toEqual(['', 1]);
});

test('a hundred toggles leave one live binding', () => {
  const read = vi.fn();
  const { set, state, root } = mount('<p x:if="on">{{ read(n) }}</p>', { on: true, n: 0, read });
  for (let round = 0; round < 100; round++) set({ on: !state.on });
  read.mockClear();
  set({ n: 1 });
  expect([read.mock.calls.length, root.childNodes.length]).toEqual([1, 3]);
});

test.each([
  '<template x:if="user"><i x:for="tag in user.tags">{{ tag }}</i></template>',
  '<i x:if="user" x:for="tag in user.tags">{{ tag }}</i>',
  '<template x:for="tag in user.tags" x:if="user"><i>{{ tag }}</i></template>',
])('x:if around x:for leaves no orphans: %s', (template) => {
  const { set, state, markup } = mount(`${template}<b x:else>none</b>`, { user: { tags: [1] } });
  state.user.tags.unshift(0);
  expect(markup()).toBe('<i>0</i><i>1</i>');
  set({ user: null });
  expect(markup()).toBe('<b>none</b>');
});

test('an x:if that mentions the loop variable filters rows', () => {
  expect(mount('<i x:for="n in 5" x:if="n % 2">{{ n }}</i>').text()).toBe('135');
});

test('a broken condition keeps its branch and recovers', () => {
  const { set, text } = mount('<p x:if="list.includes(1)">yes</p>', { list: [1] });
  set({ list: 3 });
  expect([text(), takeErrors().length]).toEqual(['yes', 1]);
  set({ list: [] });
  expect(text()).toBe('');
});

test.each([
  ['loading', '[a-]'],
  ['1', '[b-]'],
  [1, '[-c]'],
  [2, '[-d]'],
  [null, '[-?]'],
])('x:switch on %o', (value, expected) => {
  const cases = `[<b x:switch:case="loading">a</b><b x:switch:case="'1'">b</b>-<b x:switch:default>?</b><template x:switch:case="1">c</template><b x:switch:case="2">d</b>]`;
  for (const tag of ['div', 'template']) {
    const { set, text } = mount(`<${tag} x:switch="status">${cases}</${tag}>`, { status: 2 });
    set({ status: value });
    expect(text()).toBe(expected);
  }
});
