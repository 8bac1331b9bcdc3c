import { expect, test } from 'vitest';
import { createRoot, mountOn } from '../test-support/mount';

test("the server's nodes are kept, in the branch that is due too", () => {
  const root = createRoot(
    '<h1 x:text="title">Old</h1><p x:if="!open">shut</p><p x:else><b x:text="title"></b></p>',
  );
  const before = [...root.querySelectorAll('h1, p:last-child, b')];
  const { all, text, set } = mountOn(root, { title: 'A', open: true });
  expect(all('*').every((element, index) => element === before[index])).toBe(true);
  set({ title: 'B', open: 1 });
  expect([text(), all('*').length, all('p')[0] === before[1]]).toEqual(['BB', 3, true]);
  set({ open: false });
  expect(text()).toBe('Bshut');
  set({ open: true, title: 'C' });
  expect(text()).toBe('CC');
});

test('{{ }} is off unless asked for', () => {
  expect(mountOn(createRoot('<p>{{ a }}</p>'), { a: 1 }).text()).toBe('{{ a }}');
  expect(mountOn(createRoot('<p>{{ a }}</p>'), { a: 1 }, { interpolate: true }).text()).toBe('1');
});

test.each(['disposed', 'restored from a cache'])(
  'HTML that was %s binds again without doubled rows or bound data',
  (how) => {
    const source =
      '<ul><template x:for="item in items"><li>{{ item }}</li></template></ul><table><tbody><tr x:for="n in 2"><td x:text="n"></td></tr></tbody></table>' +
      '<p x:if="items.length"><i x:for="item in items" x:text="item"></i></p><p x:else>none</p>{{ note }}';
    const first = mountOn(
      createRoot(source),
      { items: ['a', 'b'], note: '{{ secret }}' },
      { interpolate: true },
    );
    expect(first.text()).toBe('ab12ab{{ secret }}');
    first.view.dispose();
    const root = how === 'disposed' ? first.root : (first.root.cloneNode() as Element);
    if (root !== first.root) root.innerHTML = first.root.innerHTML;
    const second = mountOn(root, { items: ['c'], note: '!', secret: 'leak' }, { interpolate: true });
    expect([second.text(), second.find('ul').children.length]).toEqual(['c12c!', 1]);
    second.set({ items: [] });
    expect(second.text()).toBe('12none!');
  },
);

test('names that the parser lower-cased are found again', () => {
  const root = createRoot(
    '<svg x:attr:viewBox="box"></svg><p x:prop:textContent="box" x:on:lib:after-swap.camel="box = 1"></p>',
  );
  const { find, state } = mountOn(root, { box: '0 0 1 1' });
  expect([find('svg').getAttribute('viewBox'), find('p').textContent]).toEqual(['0 0 1 1', '0 0 1 1']);
  find('p').dispatchEvent(new Event('lib:afterSwap'));
  expect(state.box).toBe(1);
});

test('x:cloak goes, and conditions decide about classes and display that the server rendered', () => {
  const root = createRoot(
    '<p x:cloak class="a b c" style="display: none" x:class:a="false" x:class="{ b: false }" x:show="true"></p>',
  );
  root.setAttribute('x:cloak', '');
  const paragraph = mountOn(root, {}).find('p');
  expect([
    root.hasAttribute('x:cloak'),
    paragraph.hasAttribute('x:cloak'),
    paragraph.className,
    paragraph.style.display,
  ]).toEqual([false, false, 'c', '']);
});
