import { expect, test } from 'vitest';
import { useWidgetPage } from '../test-support/browser';

const browser = useWidgetPage('', {
  routes: {
    '/css/a.css': 'p { z-index: 1 } /* left open',
    '/css/b.css': `@charset "utf-8"; @layer low, high;
      @import "parts/high.css" layer(high) supports(top: 0) all; @import url(parts/low.css) layer(low);
      @import url( 'parts/print.css' ) print; @import "b.css";
      p { background-image: url(dot.png), image-set("2 x.png" 2x type("image/png")), url(data:,a); filter: url(#own); content: "url(text)" }`,
    '/css/parts/high.css': 'p { order: 7; list-style-image: URL(../\\(1\\).png)',
    '/css/parts/low.css': 'p { order: 1 }',
    '/css/parts/print.css': 'p { z-index: 2 }',
    '/moved.css': (_, response) => response.writeHead(302, { location: '/css/b.css' }).end(),
    '/page.html': '<!doctype html><title>Log in</title>',
    '/broken.css': '@import "missing.css"; @import "page.html"; @import "loop/next.css"; p { order: 7 }',
    ...Object.fromEntries(
      Array.from({ length: 50 }, (_, depth) => [
        `${'/loop'.repeat(depth + 1)}/next.css`,
        '@import "loop/next.css";',
      ]),
    ),
  },
});

function show(encapsulation, styleUrls) {
  return browser.page.evaluate(
    async ({ encapsulation, styleUrls }) => {
      window.errors = [];
      console.error = (error) => errors.push(error.message);
      V.registerWidget('.w', class {}, { encapsulation, template: '<p></p>', styleUrls });
      document.body.innerHTML = '<div class="w"></div><p></p>';
      await V.XConBootstrap.run();
      const [host, outside] = document.body.children;
      const style = getComputedStyle((host.shadowRoot ?? host).querySelector('p'));
      const names = ['z-index', 'order', 'background-image', 'list-style-image', 'filter', 'content'];
      return [
        ...names.map((name) => style.getPropertyValue(name).replaceAll(location.origin, '')),
        getComputedStyle(outside).order,
      ];
    },
    { encapsulation, styleUrls },
  );
}

test.each([
  ['none', '/css/b.css'],
  ['emulated', 'css/b.css'],
  ['component', '/moved.css'],
  ['shadow', '/css/b.css'],
])('under %s, %s has its imports and its own addresses in the first frame', async (encapsulation, url) => {
  expect(await show(encapsulation, ['/css/a.css', url])).toEqual([
    '1',
    '7',
    'url("/css/dot.png"), image-set(url("/css/2%20x.png") 2dppx type("image/png")), url("data:,a")',
    'url("/css/(1).png")',
    'url("#own")',
    '"url(text)"',
    encapsulation === 'none' ? '7' : '0',
  ]);
});

test('imports that are missing, are a page or never end are reported, and the rest applies', async () => {
  expect((await show('emulated', ['/broken.css']))[1]).toBe('7');
  await expect
    .poll(() => browser.page.evaluate('errors.sort()'), { timeout: 10_000 })
    .toEqual([
      expect.stringMatching(/next\.css .*more than 20 deep/),
      expect.stringMatching(/missing\.css .*404/),
      expect.stringMatching(/page\.html .*a page came back/),
    ]);
});
