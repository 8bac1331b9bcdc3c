import { expect, test } from 'vitest';
import { html, isInsertedMarkup } from '../index';
import { createRoot, mount, mountOn, takeErrors } from '../test-support/mount';

const urls = [
  'javascript:alert(1)',
  ' Java\tScript:alert(1)',
  '\x01\njava\rscript:alert(1)',
  ['javascript:alert(1)'],
];
const routes = {
  'x:attr:href': '<a x:attr:href="url"></a>',
  'x:attr:HREF': '<a x:attr:HREF="url"></a>',
  'x:attr': '<a x:attr="{ href: url }"></a>',
  'x:prop': '<a x:prop:href="url"></a>',
  src: '<iframe x:attr:src="url"></iframe>',
  action: '<form x:attr:action="url"></form>',
  formAction: '<button x:attr:formAction="url"></button>',
  data: '<object x:prop:data="url"></object>',
  xlink: '<svg><a x:attr:xlink:href="url"></a></svg>',
  animation: '<svg><animate x:attr:values="\'a;\' + url"></animate></svg>',
  html() {
    return html`<a href=${this.url}></a>`;
  },
  'html in parts'() {
    return html`<a href="${this.url}#top"></a>`;
  },
  'html property'() {
    return html`<a .href=${this.url}></a>`;
  },
};

test.each(Object.entries(routes))('a script URL is refused through %s', (_, template) => {
  for (const url of urls) {
    expect(mount(template, { url }).markup()).not.toContain('alert');
    expect(takeErrors()).toEqual([expect.stringContaining('Refused a javascript: URL')]);
  }
});

test('a refused URL takes the old one away, spares its neighbours, and a good one returns', () => {
  const { set, markup } = mount('<a x:attr:href="url"></a><a x:attr="{ href: url, title: url }"></a>', {
    url: '/a',
  });
  set({ url: 'javascript:1' });
  expect([markup(), takeErrors().length]).toEqual(['<a></a><a title="javascript:1"></a>', 2]);
  set({ url: '/a' });
  expect(markup()).toBe('<a href="/a"></a><a title="/a" href="/a"></a>');
});

test.each<any>([
  '<a x:attr:onclick="code"></a>',
  '<a x:attr="{ ONFOCUSIN: code }"></a>',
  '<a x:prop:onclick="code"></a>',
  '<a x:attr="{ \'x:html\': code }"></a>',
  '<iframe x:attr:srcdoc="code"></iframe>',
  '<iframe x:prop:srcdoc="code"></iframe>',
  '<iframe x:attr="{ srcDoc: code }"></iframe>',
  '<p x:prop:innerHTML="code"></p>',
  '<my-box x:prop:outerhtml="code"></my-box>',
  '<script x:text="code"></script>',
  '<script x:attr:src="code"></script>',
  () => html`<a onclick=${'alert(1)'}></a>`,
  () => html`<iframe srcdoc=${'alert(1)'}></iframe>`,
  () => html`<p .innerHTML=${'alert(1)'}></p>`,
  () => html`<script>${'alert(1)'}</script>`,
])('code and markup are refused: %s', (template) => {
  expect(mount(template, { code: 'alert(1)' }).markup()).not.toContain('alert');
  expect(takeErrors()).toEqual([expect.stringMatching(/Refused to set|must not become code/)]);
});

test("a component's own properties and harmless text pass", () => {
  const { find } = mount(
    '<my-box x:prop:online="1" x:prop:data="text"></my-box><a x:attr:href="\'/q?\' + text"></a>',
    { text: 'javascript: a book' },
  );
  expect([find('my-box').online, find('my-box').data, find('a').getAttribute('href')]).toEqual([
    1,
    'javascript: a book',
    '/q?javascript: a book',
  ]);
});

test('x:html inserts markup that is never bound, on a second bind either', () => {
  const content = '<b x:text="secret">{{ secret }}</b>';
  const { root, view, find } = mountOn(
    createRoot('<p x:html="content"></p>'),
    { content, secret: 1 },
    { interpolate: true },
  );
  view.dispose();
  const again = mountOn(root, { content, secret: 1 }, { interpolate: true });
  expect([find('p').innerHTML, isInsertedMarkup(find('b')), isInsertedMarkup(find('p'))]).toEqual([
    content,
    true,
    false,
  ]);
  again.set({ content: null });
  expect(find('p').innerHTML).toBe('');
});
