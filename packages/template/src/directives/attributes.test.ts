import { expect, test } from 'vitest';
import { mount } from '../test-support/mount';

test.each([
  ['title', 'a', 'a'],
  ['title', '', ''],
  ['title', 0, '0'],
  ['title', null, null],
  ['title', undefined, null],
  ['title', false, null],
  ['disabled', true, ''],
  ['disabled', false, null],
  ['disabled', 0, null],
  ['data-on', true, 'true'],
  ['data-on', false, null],
  ['aria-pressed', true, 'true'],
  ['aria-pressed', false, 'false'],
  ['draggable', false, 'false'],
  ['spellcheck', false, 'false'],
  ['contenteditable', false, 'false'],
])('x:attr:%s with %j gives %j', (name, value, expected) => {
  const { set, all } = mount(`<p x:attr:${name}="value"></p><p x:attr="{ '${name}': value }"></p>`, {
    value: 'before',
  });
  set({ value });
  expect(all('p').map((p) => p.getAttribute(name))).toEqual([expected, expected]);
});

test('the object and array forms of x:attr drop what they no longer name', () => {
  const { set, markup } = mount('<p lang="en" x:attr="[base, extra]"></p>', {
    base: { id: 'a', title: 't' },
    extra: { title: 'u', class: 'c' },
  });
  expect(markup()).toBe('<p lang="en" id="a" title="u" class="c"></p>');
  set({ base: { id: 'b' }, extra: false });
  expect(markup()).toBe('<p lang="en" id="b"></p>');
});

test('sources of classes do not erase each other', () => {
  const { set, find } = mount(
    '<p class="a" x:attr:class="names" x:class:c="on" x:class="[{ \'c d\': more }, \'e\']"></p>',
    { names: 'b', on: true, more: false },
  );
  const classes = (patch) => (set(patch), [...find('p').classList].sort().join(''));
  find('p').classList.add('z');
  expect(classes({})).toBe('abcez');
  expect(classes({ names: 'a c', more: true })).toBe('acdez');
  expect(classes({ on: false, more: false })).toBe('acez');
  expect(classes({ names: null })).toBe('aez');
});

test('a class keeps its capitals, colons and dots', () => {
  expect(mount('<p x:class:isOpen="1" x:class:md:p-0.5="1"></p>').find('p').className).toBe(
    'isOpen md:p-0.5',
  );
});

test('x:style takes properties, objects, arrays and text, and restores what it replaced', () => {
  const template =
    '<p style="color: red" x:style:--myGap="gap" x:style:font-size="size" x:style="[styles, text]"></p>';
  const { set, find } = mount(template, {
    gap: 0,
    size: '2px',
    styles: { color: 'blue', zIndex: 1 },
    text: 'content: "a;b"; top: 1px !important',
  });
  const { style } = find('p');
  expect([style.getPropertyValue('--myGap'), style.fontSize, style.color, style.zIndex]).toEqual([
    '0',
    '2px',
    'blue',
    '1',
  ]);
  expect([style.content, style.getPropertyPriority('top')]).toEqual(['"a;b"', 'important']);
  set({ gap: null, size: false, styles: {}, text: '' });
  expect(style.cssText).toBe('color: red;');
});

test('x:show gives back the display, even one that changed meanwhile', () => {
  const { set, all } = mount(
    '<p style="display: flex" x:show="on"></p><p x:style:display="kind" x:show="on"></p>',
    { on: false, kind: 'flex' },
  );
  const displays = (patch) => (set(patch), all('p').map((p) => p.style.display));
  expect(displays({ kind: 'grid' })).toEqual(['none', 'none']);
  expect(displays({ on: true })).toEqual(['flex', 'grid']);
});

test('x:prop passes values as they are, under the name as written', () => {
  const rows = Object.freeze([1]);
  const { find } = mount(
    '<my-list x:prop:dataRows="rows" x:prop:page-size="2"></my-list><p x:prop:textContent="1" x:prop:title="undefined"></p>',
    { rows },
  );
  expect(find('my-list').dataRows).toBe(rows);
  expect([find('my-list').pageSize, find('p').textContent, find('p').title]).toEqual([2, '1', '']);
});

test('x:ref follows the element that is shown, and the index of a row', () => {
  const { set, state, find } = mount(
    '<b x:if="n" x:ref="box"></b><i x:else-if="n === 0" x:ref="box"></i><u x:for="(id, at) in ids" x:key="id" x:ref="cells[at]">{{ id }}</u>',
    { n: 1, ids: [1, 2], cells: [] },
  );
  expect(state.box).toBe(find('b'));
  set({ n: 0, ids: [2, 1] });
  expect(state.box).toBe(find('i'));
  expect(state.cells.map((cell) => cell.textContent)).toEqual(['2', '1']);
  set({ n: null });
  expect(state.box).toBeNull();
});
