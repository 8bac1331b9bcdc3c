import { flushSync } from '@vitrine/reactivity';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { html, keyed } from '../../index';
import { createRoot, mount, mountOn } from '../../test-support/mount';

function nodesIn(root, kinds) {
  const walker = document.createTreeWalker(root, kinds);
  const nodes: any[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}
const create = (markup) => document.createRange().createContextualFragment(markup).firstChild as Element;
const inFont = (text) => {
  const font = create('<font><font></font></font>');
  font.firstChild!.textContent = text.data;
  text.replaceWith(font);
};
const translate = (root) => nodesIn(root, NodeFilter.SHOW_TEXT).forEach(inFont);
const drawIcons = (root) =>
  root.querySelectorAll('i').forEach((icon) => icon.replaceWith(create(`<svg id="${icon.title}"></svg>`)));
const wrap = (node) => {
  const wrapper = document.createElement('span');
  node.replaceWith(wrapper);
  wrapper.append(node);
};

describe('a translator', () => {
  test.each(['template', 'in place'])('costs a block nothing but its own nodes: %s', (how) => {
    const source = 'Bus <template x:if="late"><b>Late</b> by five</template><button>Book</button>';
    const { root, set, text } =
      how === 'template' ? mount(source, { late: true }) : mountOn(createRoot(source), { late: true });
    const button = root.querySelector('button');
    translate(root);
    set({ late: false });
    expect([text(), root.querySelector('button') === button]).toEqual(['Bus Book', true]);
    set({ late: true });
    expect(text()).toBe('Bus Late by fiveBook');
  });

  test.each([
    '<p>Desk {{ n }} of {{ 9 }}<b>!</b></p>',
    'Desk <template x:if="true">{{ n }} of</template> 9<b>!</b>',
    '<p>Desk <span x:text="n"></span> of 9<b>!</b></p>',
    function () {
      return html`<p>Desk ${this.n} of ${9}<b>!</b></p>`;
    },
  ])('does not keep old text on the screen: %s', (template) => {
    const { root, set, text, find } = mount(template, { n: 1 });
    const bold = find('b');
    for (const n of [2, 30, 4]) {
      translate(root);
      set({ n });
      expect([text(), find('b') === bold, bold.firstChild.localName]).toEqual([
        `Desk ${n} of 9!`,
        true,
        'font',
      ]);
    }
  });
});

test.each([
  ['merges', (root) => root.normalize()],
  ['splits', (root) => wrap(root.firstChild.childNodes[0].splitText(1))],
  ['copies', (root) => (root.firstChild.innerHTML += '')],
])('text that a script %s is shown anew', (_, disturb) => {
  const { root, set, text } = mount('<p>{{ a }} and {{ b }}<u x:if="a">.</u></p>', { a: 'one', b: '' });
  disturb(root);
  set({ b: 'two' });
  set({ a: 'three' });
  expect(text()).toBe('three and two.');
});

describe('icons that are swapped for pictures', () => {
  const shown = (root) =>
    [...root.querySelectorAll('*')].map((node) => node.id || node.title || node.localName).join();

  test('go and move with their rows', () => {
    const { root, set } = mount('<i x:for="name in names" x:attr:title="name"></i><hr>', {
      names: ['a', 'b', 'c'],
    });
    drawIcons(root);
    const pictures = [...root.children];
    set({ names: ['c', 'd', 'a'] });
    expect([shown(root), root.children[0] === pictures[2]]).toEqual(['c,d,a,hr', true]);
    set({ names: [] });
    expect(shown(root)).toBe('hr');
  });

  test.each(['<i x:attr:title="name"></i>', '<i x:if="true" x:attr:title="name"></i>'])(
    'come back when their own binding changes, and not for a neighbour: %s',
    (icon) => {
      const { root, set } = mount(`<p>${icon}{{ label }}<i title="end"></i></p>`, { name: 'a', label: 'x' });
      drawIcons(root);
      translate(root);
      set({ label: 'y' });
      expect(root.innerHTML.replace(/<!--.*?-->/g, '')).toBe(
        '<p><svg id="a"></svg>y<svg id="end"></svg></p>',
      );
      set({ name: 'b' });
      expect([shown(root), root.querySelectorAll('svg').length]).toEqual(['p,b,end', 1]);
    },
  );
});

test('a library that takes over a container keeps what it has drawn', () => {
  const { find, set } = mount(
    '<div><p x:if="loading">Wait</p> <span class="spinner" x:show="loading"></span> {{ status }}</div>',
    { loading: true, status: 'Loading' },
  );
  find('div').innerHTML = '<canvas></canvas><div>Legend</div>';
  set({ loading: false, status: 'Live' });
  expect([!!find('canvas'), find('div').textContent.replace(/\s/g, '')]).toEqual([true, 'LegendLive']);
});

test('in place, what the page has swapped in stays', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const root = createRoot('<p x:class:on="on">Old</p><ul><li x:if="on">Old</li></ul>');
  const { set, text, find } = mountOn(root, { on: true });
  find('p').outerHTML = '<p x:class:on="on" class="on">New</p>';
  find('ul').innerHTML = '<li>New</li>';
  set({ on: false });
  expect([text(), warn.mock.calls]).toEqual(['NewNew', [[expect.stringContaining('rescanDOM')]]]);
  warn.mockRestore();
});

test('an element that was given another parent is updated and removed there', () => {
  const { find, set } = mount('<dialog x:if="n">{{ n }}</dialog><div><p>{{ n }}</p></div>', { n: 1 });
  const [dialog, popup] = [find('dialog'), create('<div><button></button></div>')];
  document.body.append(dialog);
  popup.append(find('p'));
  set({ n: 2 });
  expect([dialog.parentNode, dialog.textContent, popup.textContent]).toEqual([document.body, '2', '2']);
  set({ n: 0 });
  expect(dialog.parentNode).toBe(null);
});

test("rows that were dragged end up in the data's order, and a script's own row stays", () => {
  const { root, all, set, text } = mount('<p x:for="n in list">{{ n }}</p>', { list: [1, 2, 3] });
  root.append(all('p')[0]);
  all('p')[0].after(create('<aside>ad</aside>'));
  set({ list: [2, 3, 1] });
  expect(text()).toBe('2ad31');
  all('p')[0].before(all('p')[1]);
  set({ list: [2, 3, 1, 4] });
  expect(text()!.replace('ad', '')).toBe('2314');
  set({ list: [] });
  expect(text()).toBe('ad');
});

// Static text is in lower case and data in digits, so that a failure shows which went wrong.
const directives = `<div>a {{ tick }} b<template x:if="open"><b>c{{ tick }}</b> d {{ tick }}</template><u>e{{ tick }}</u><p
  x:for="id in ids" x:key="id">{{ id + tick }}f{{ tick }}<s x:if="open" x:text="tick"></s></p>g{{ tick }}<template
  x:for="id in ids">{{ id + tick }}<template x:if="id % 2">h{{ tick }}</template></template></div>`;

function tagged() {
  const { tick, open, ids } = this;
  const rows = keyed(
    ids,
    (id) => id,
    (id) => html`<p>${id + tick}<s>${tick}</s></p>`,
  );
  return html`<div>${tick}${open ? html`<b>${tick}</b>${tick}` : tick}<u>${tick}</u>${rows}</div>`;
}

const { SHOW_ALL, SHOW_TEXT, SHOW_ELEMENT } = NodeFilter;
const on = (name, kinds, action) =>
  fc.nat(200).map((at) => {
    const disturb = (root) => {
      const nodes = nodesIn(root, kinds);
      if (nodes.length) action(nodes[at % nodes.length]);
    };
    return Object.assign(disturb, { [fc.toStringMethod]: () => `${name} ${at}` });
  });
const keepsText = [
  on('font', SHOW_TEXT, inFont),
  on('text', SHOW_TEXT, (text) => text.replaceWith(text.data)),
  on('split', SHOW_TEXT, (text) => text.length > 1 && wrap(text.splitText(1))),
  on('wrap', SHOW_ALL, wrap),
  on('translate', SHOW_ELEMENT, translate),
  on('normalize', SHOW_ELEMENT, (element) => element.normalize()),
  on('copy', SHOW_ELEMENT, (element) => element.replaceWith(element.cloneNode(true))),
];
const removal = on('remove', SHOW_ALL, (node) => node.remove());
const change = fc.record({ open: fc.boolean(), ids: fc.uniqueArray(fc.nat(5), { maxLength: 4 }) });

describe.each([
  ['directives', directives],
  ['html', tagged],
])('%s', (_, template) => {
  test.each([
    ['replaces, wraps or normalises nodes, the text is that of a fresh render', keepsText, /\s/g],
    ['also removes nodes, the data are those of a fresh render', [...keepsText, removal], /\D/g],
  ])('after a script %s', (_, disturbances, ignored) => {
    const rounds = fc.array(fc.tuple(fc.array(fc.oneof(...disturbances), { maxLength: 3 }), change), {
      minLength: 2,
      maxLength: 5,
    });
    const property = fc.property(rounds, (rounds) => {
      const live = mount(template, { tick: 100, open: true, ids: [1, 2] });
      const outside = [document.createTextNode(''), create('<button></button>')];
      live.root.prepend(outside[1]);
      live.root.after(outside[0]);
      for (const [disturbs, patch] of rounds) {
        for (const disturb of disturbs) disturb(live.root.querySelector('div'));
        const disturbed = live.root.innerHTML;
        live.set({ ...patch, tick: live.state.tick + 111 });
        const fresh = mount(template, JSON.parse(JSON.stringify(live.state)));
        flushSync();
        expect(live.text()!.replace(ignored, ''), `${disturbed}\n${live.root.innerHTML}`).toBe(
          fresh.text()!.replace(ignored, ''),
        );
        expect(outside.every((node) => node.isConnected)).toBe(true);
        fresh.view.dispose();
      }
      document.body.textContent = '';
    });
    fc.assert(property, { seed: 2017, numRuns: 200 });
  });
});
