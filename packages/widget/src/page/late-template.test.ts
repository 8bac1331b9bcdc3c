import { beforeEach, expect, test, vi } from 'vitest';
import { Prop, registerWidget, XConBootstrap } from '../index';
import { find, instanceAt, start, useCleanPage } from '../test-support/page';

const errors = useCleanPage();
let log: string[];

beforeEach(() => {
  log = [];
  const files = {
    '/plain.html': '<b class="inner" label="new"></b>',
    '/slot.html': '<slot></slot>',
    '/w.css': '',
  };
  vi.stubGlobal('fetch', async (url) => new Response(files[url], { status: url in files ? 200 : 404 }));
  class Inner {
    label = '';
    onWidgetInit = () => log.push(`init ${this.label}`);
    onWidgetDestroy = () => log.push(`destroy ${this.label}`);
  }
  Prop()(Inner.prototype, 'label');
  registerWidget('.inner', Inner, { template: '{{ label }}' });
});

class Outer {
  labels = ['a', 'b'];
}
const PLACEHOLDER = '<div class="w"><b class="inner" label="old"></b></div>';
const ROWS = '<div class="w"><b class="inner" x:for="label in labels" x:prop:label="label"></b></div>';

test('a widget that waits for its stylesheet still passes props down before their init', async () => {
  registerWidget('.w', Outer, { styleUrls: ['/w.css'] });
  const { host } = await start(ROWS);
  expect([log.sort(), host.textContent]).toEqual([['init a', 'init b'], 'ab']);
});

test.each([
  ['/plain.html', ['init new']],
  ['/slot.html', ['init old']],
])('only the widgets that %s keeps are started', async (templateUrl, expected) => {
  registerWidget('.w', Outer, { templateUrl });
  await start(PLACEHOLDER);
  expect(log).toEqual(expected);
});

test('the widgets inside start although the template cannot load', async () => {
  registerWidget('.w', Outer, { templateUrl: '/missing.html' });
  await start(PLACEHOLDER);
  expect(log).toEqual(['init old']);
  expect(errors.take()).toEqual([expect.stringContaining('status 404')]);
});

test.each([
  [PLACEHOLDER, '', ['destroy old']],
  [PLACEHOLDER, '<slot></slot>', []],
  [ROWS, undefined, ['destroy ', 'init a', 'init b']],
])(
  'a manual widget ends the widgets that binding takes out of the page (%#)',
  async (page, template, expected) => {
    registerWidget('.w', Outer, { template }, 'manual');
    const { widget } = await start(page);
    expect(log.splice(0)).toHaveLength(1);
    await widget.applyTemplate();
    expect(log.sort()).toEqual(expected);
  },
);

test('a widget that is registered later ends those that its template replaces', async () => {
  await start(PLACEHOLDER);
  registerWidget('.w', Outer, { template: 'mine' });
  await XConBootstrap.run();
  expect(log).toEqual(['init old', 'destroy old']);
});

test("content that a child's template has no slot for leaves no widget running", async () => {
  registerWidget('.w', Outer, { templateUrl: '/plain.html' });
  registerWidget('main', class {}, { template: PLACEHOLDER });
  await start('<main></main>');
  expect(log.sort()).toEqual(['destroy old', 'init new', 'init old']);
  expect(instanceAt('.inner').label).toBe(find('main').textContent);
});
