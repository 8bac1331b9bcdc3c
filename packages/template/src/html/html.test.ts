import { flushSync, signal } from '@vitrine/reactivity';
import { expect, test, vi } from 'vitest';
import { html, keyed } from '../index';
import { mount, takeErrors } from '../test-support/mount';

const show = (render, state = {}) =>
  mount(function () {
    return render(this);
  }, state);

test('fills every kind of hole', () => {
  const { markup, find, state } = show(
    (s) =>
      html`<p id=${s.id} class="a ${s.id} ${null}" title="&lt;${s.id}&#96;" ?hidden=${s.id} ?inert=${0} .rowData=${s.rows} @myEvent=${s.add}>${'<b>'} {{ id }}</p>`,
    {
      id: 'x',
      rows: [],
      add() {
        this.rows.push(1);
      },
    },
  );
  expect(markup()).toBe('<p id="x" class="a x" title="&lt;x`" hidden="">&lt;b&gt; {{ id }}</p>');
  find('p').dispatchEvent(new Event('myEvent'));
  expect([...state.rows]).toEqual([1]);
  expect(find('p').rowData).toBe(state.rows);
});

test('touches only what changed', () => {
  const setRows = vi.fn();
  customElements.define(
    'rows-view',
    class extends HTMLElement {
      set rows(value) {
        setRows(value);
      }
    },
  );
  const { root, set } = show(
    (s) => html`<rows-view .rows=${s.rows} id=${s.id}>${s.id}${html`<b>${s.n}</b>`}</rows-view>`,
    { id: 'a', n: 1, rows: [] },
  );
  const observer = new MutationObserver(() => {});
  observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  set({ n: 2 });
  expect(observer.takeRecords().map(({ type, target }) => [type, target.nodeValue])).toEqual([
    ['characterData', '2'],
  ]);
  expect(setRows).toHaveBeenCalledOnce();
});

test('a hole changes between text, templates, lists, nodes and nothing', () => {
  const value = signal<unknown>(null);
  const { markup } = show(() => html`[${value}]`);
  const cases = [
    ['a', 'a'],
    [html`<b>${1}</b>`, '<b>1</b>'],
    [html`<i></i>`, '<i></i>'],
    [[0, html`<i></i>`, [2, null]], '0<i></i>2'],
    [document.createElement('hr'), '<hr>'],
    [false, ''],
    [0, '0'],
    [undefined, ''],
  ];
  for (const [next, expected] of [...cases, ...cases.reverse()]) {
    value.value = next;
    expect(markup()).toBe(`[${expected}]`);
  }
});

test('keyed rows keep their nodes, in a table', () => {
  const { set, all } = show(
    (s) =>
      html`<table><tbody>${keyed(
        s.ids,
        (id) => id,
        (id) => html`<tr><td>${id}</td></tr>`,
      )}</tbody></table>`,
    { ids: [1, 2] },
  );
  const [first, second] = all('tbody > tr');
  set({ ids: [2, 1] });
  expect(all('tr').map((row) => [first, second].indexOf(row))).toEqual([1, 0]);
});

test('a handler is the latest one, may be absent, and takes modifiers', () => {
  const calls = [];
  const { set, find } = show(
    ({ n }) => html`<a @click.prevent=${n ? (event) => calls.push([n, event.defaultPrevented]) : null}></a>`,
    { n: 0 },
  );
  for (const n of [0, 1, 2]) {
    set({ n });
    find('a').click();
  }
  expect(calls).toEqual([
    [1, true],
    [2, true],
  ]);
});

test('a nested template inside SVG makes SVG, and a textarea takes text', () => {
  const { find } = show(
    () =>
      html`<svg viewBox=${'0 0 1 1'}>${[html`${html`<circle r=${1} />`}`]}</svg><textarea>a ${'<b>'}</textarea>`,
  );
  expect([find('svg').getAttribute('viewBox'), find('circle').namespaceURI, find('textarea').value]).toEqual([
    '0 0 1 1',
    'http://www.w3.org/2000/svg',
    'a <b>',
  ]);
});

test('directives work beside holes', () => {
  const { state, find, text } = show((s) => html`<input x:model="name" x:show=${true}>${s.name}`, {
    name: 'a',
  });
  find('input').value = 'b';
  find('input').dispatchEvent(new Event('input'));
  expect([state.name, text()]).toEqual(['b', 'b']);
});

test.each([() => html`<p ${'a'}></p>`, () => html`<${'p'}>`, () => html`<style>${'a'}</style>`])(
  'a misplaced hole is reported: %s',
  (render) => {
    expect(mount(render).markup()).not.toMatch(/[\ue000$]/);
    expect(takeErrors()).toEqual([expect.stringContaining('A hole cannot be')]);
  },
);

test('a render function that fails keeps its last result, and recovers', () => {
  const result = signal<unknown>(html`a`);
  const { text } = mount(() => result.value);
  result.value = 'plain';
  flushSync();
  expect([text(), takeErrors()]).toEqual(['a', [expect.stringContaining('Wrap the result')]]);
  result.value = null;
  expect(text()).toBe('');
  expect(() => html('<p>' as any)).toThrow('Use it as a tag');
});
