import { bundle } from '@vitrine/test-kit';
import { expect, test } from 'vitest';
import { SCOPED, useStylePage } from './test-support/style-page';

let flakyRequests = 0;
const browser = useStylePage({
  routes: {
    '/copy.js': await bundle(`export { applyStyles } from '@vitrine/template'`, { globalName: 'copy' }),
    '/css/theme.css':
      '@import "deep/size.css"; :root { --n: 7 } @font-face { font-family: Imported; src: url(a.woff2) }',
    '/css/deep/size.css': '@import "../theme.css"; p { order: var(--n) }',
    '/flaky.css': (_, response) => response.writeHead(flakyRequests++ ? 200 : 503).end('p { order: 7 }'),
  },
});
const until = (code) => expect.poll(() => browser.page.evaluate(code), { timeout: 10_000 });

test.each([
  ['shadow', false],
  ['emulated', true],
  ['none', true],
])(
  'fonts and registered properties work under %s, with the host in a shadow root: %s',
  async (mode, inShadow) => {
    const requested = browser.page.waitForRequest('**/face.woff2');
    const seen = await browser.page.evaluate(
      ({ mode, inShadow }) => {
        const css = `@layer a { @media all { @font-face { font-family: Face; src: url(/face.woff2) } } }
        @property --n { syntax: '<integer>'; inherits: false; initial-value: 7 } p { font-family: Face; order: var(--n) }`;
        window.widgets = [1, 2].map(() => styled(css, mode, { inShadow, markup: '<p>text</p>' }));
        return [computed(widgets[0].p, 'order'), computed(outside, 'order'), document.fonts.size];
      },
      { mode, inShadow },
    );
    expect(seen).toEqual(['7', '0', 1]);
    await requested;
    expect(
      await browser.page.evaluate('widgets.map(({ release }) => (release(), document.fonts.size))'),
    ).toEqual([1, 0]);
  },
);

test.each(SCOPED)('what a sheet imports is confined under %s, and its fonts are known', async (mode) => {
  const atOnce = await browser.page.evaluate((mode) => {
    window.widget = styled(['b { top: 0 }', '@import url(css/theme.css); p { z-index: 1 }'], mode);
    return computed(widget.p, 'z-index');
  }, mode);
  expect(atOnce).toBe('1');
  await until(`[widget.p, outside].map((p) => computed(p, 'order')) + ' ' + document.fonts.size`).toBe(
    '7,0 1',
  );
  expect(
    await browser.page.evaluate(`widget.release(), [document.querySelectorAll('style').length, errors]`),
  ).toEqual([0, []]);
});

test('an import that fails is reported, and tried again for the next widget', async () => {
  await browser.page.evaluate(`window.first = styled('@import "/flaky.css";', 'emulated')`);
  await until('errors').toEqual([
    expect.stringMatching(/styles of \.card: cannot import .*flaky\.css .*503/),
  ]);
  await browser.page.evaluate(`styled('@import "/flaky.css";', 'emulated')`);
  await until(`computed(first.p, 'order')`).toBe('7');
});

test('unscoped, an import at the start of a later sheet works', async () => {
  await browser.page.evaluate(`styled(['b { top: 0 }', '@import url(css/theme.css);'], 'none')`);
  await until(`computed(outside, 'order')`).toBe('7');
});

test.each(['none', ...SCOPED])(
  'applying again restores %s styles, whichever copy does it and when',
  async (mode) => {
    await browser.page.addScriptTag({ url: '/copy.js' });
    const seen = await browser.page.evaluate((mode) => {
      const seen = [];
      for (const apply of [applyStyles, copy.applyStyles]) {
        for (const releasesFirst of [false, true]) {
          const css = `${mode === 'none' ? '' : 'html:not(.x)'} p { order: 7 }`;
          const { host, p, release } = styled(css, mode, { inShadow: true });
          // As a morph does.
          for (const element of [host, p])
            for (const name of element.getAttributeNames()) element.removeAttribute(name);
          p.getRootNode().querySelector('style').remove();
          if (releasesFirst) release();
          const releaseNew = apply(host, css, { mode, hostSelector: '.card' });
          release();
          seen.push(computed(p, 'order'));
          releaseNew();
          seen.push(computed(p, 'order') + host.getAttributeNames());
        }
      }
      return seen.join();
    }, mode);
    expect(seen).toBe('7,0,7,0,7,0,7,0');
  },
);

test("a form's controls may have the names of the DOM's members", async () => {
  const seen = await browser.page.evaluate(() => {
    const names =
      'setAttribute removeAttribute firstElementChild nextElementSibling getRootNode ownerDocument';
    const controls = names.replace(/\w+/g, '<input name="$&">');
    document.body.innerHTML = `<form>${controls}<div></div></form>`;
    const host = document.querySelector('form');
    host.querySelector('div').append(host.cloneNode(true), document.createElement('p'));
    const release = applyStyles(host, 'p { order: 7 }', { mode: 'component' });
    const before = computed($('p'), 'order');
    release();
    return [before, computed($('p'), 'order')];
  });
  expect(seen).toEqual(['7', '0']);
});
