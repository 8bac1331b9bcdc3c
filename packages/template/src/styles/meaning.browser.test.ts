// What a shadow root has no word for. The rest is compared with one in the widget package's style oracle.
import { expect, test } from 'vitest';
import { SCOPED, useStylePage } from './test-support/style-page';

const browser = useStylePage();

/** Runs all the rows in one page, and names those that differ. */
async function expectInEachMode(rows: [css: string | string[], name: string, value: string][], setUp = '') {
  await browser.page.evaluate(setUp);
  const actual = await browser.page.evaluate(
    (rows) => rows.map(([css, name]) => [css, ...inEachMode(css, name)]),
    rows,
  );
  expect(actual).toEqual(rows.map(([css, , value]) => [css, value, value, value]));
}

test("the page's roots mean the host", () =>
  expectInEachMode([
    [':root { --n: 7 } p { order: var(--n) }', 'order', '7'],
    ['HTML { tab-size: 7 }', 'tab-size', '7'],
    ['html > body > p { order: 7 }', 'order', '7'],
    [':where(html) { --n: 7 } :is(html, body) p { order: var(--n) }', 'order', '7'],
    [':where(:root, .other) { tab-size: 7 }', 'tab-size', '7'],
    ['html, body { p { order: 7 } }', 'order', '7'],
    ['@scope (body) { p { order: 7 } }', 'order', '7'],
    [':root { tab-size: 7 } html { tab-size: 1 }', 'tab-size', '7'],
    [':root { tab-size: 1 } body { tab-size: 7 }', 'tab-size', '7'],
    ['body { tab-size: 7 } html { tab-size: 1 }', 'tab-size', '7'],
    ['body { tab-size: 1 } :host { tab-size: 7 }', 'tab-size', '7'],
    ['.a { order: 7 } body > p { order: 1 }', 'order', '7'],
    ['body p { order: 7 } p { order: 1 }', 'order', '7'],
    ['body + *, html ~ p, .body p, tbody p { order: 1 }', 'order', '0'],
  ]));

test('with a qualifier they test the page', () =>
  expectInEachMode(
    [
      ['html.dark p { order: 7 } html.light p { order: 1 }', 'order', '7'],
      ['html.dark { --n: 7 } :root { --n: 1 } p { order: var(--n) }', 'order', '7'],
      [':root:not(.dark) p, html.wide p, html.kiosk p { order: 1 }', 'order', '0'],
      ['html.dark body.kiosk > p { order: 7 }', 'order', '7'],
      ['html.dark :host(.wide) p { order: 7 }', 'order', '7'],
      ['p { html.dark & { order: 7 } }', 'order', '7'],
      ['p:where(html.dark *) { order: 7 }', 'order', '7'],
      ['.a.a { order: 7 } html.dark p { order: 1 }', 'order', '7'],
      ['[data-theme=dark] p { order: 7 } [data-theme=light] p { order: 1 }', 'order', '7'],
      ['.dark p, p:where(.dark *) { order: 1 }', 'order', '0'],
    ],
    `document.documentElement.className = document.documentElement.dataset.theme = 'dark';
     document.body.className = 'kiosk'`,
  ));

test.each(SCOPED)("under %s the page's class is followed, from inside a shadow root too", async (mode) => {
  const seen = await browser.page.evaluate(async (mode) => {
    const widgets = [false, true].map((inShadow) => styled('html.dark p { order: 7 }', mode, { inShadow }));
    const seen = [];
    for (const name of ['', 'dark', '']) {
      document.documentElement.className = name;
      await Promise.resolve();
      seen.push([...widgets.map(({ p }) => p), outside].map((p) => computed(p, 'order')).join());
    }
    document.documentElement.className = 'dark';
    await Promise.resolve();
    widgets.forEach(({ release }) => release());
    return [...seen, widgets[1].host.getAttributeNames().join()];
  }, mode);
  expect(seen).toEqual(['0,0,0', '7,7,0', '0,0,0', 'class']);
});

test.each(SCOPED)("under %s a theme on the host overrules the page's", async (mode) => {
  const seen = await browser.page.evaluate((mode) => {
    const { host } = styled(':root, [data-theme=light] { order: 1 } [data-theme=dark] { order: 2 }', mode);
    return ['dark,', 'dark,light', 'light,dark', ','].map((themes) => {
      themes.split(',').forEach((theme, index) => {
        const element = index ? host : document.documentElement;
        if (theme) element.dataset.theme = theme;
        else delete element.dataset.theme;
      });
      return computed(host, 'order');
    });
  }, mode);
  expect(seen).toEqual(['2', '1', '2', '1']);
});

test("the widget's own selector keeps its place in the cascade", async () => {
  const seen = await browser.page.evaluate(() =>
    [
      '.a.a { order: 7 } .card p { order: 1 }',
      '.card p { order: 7 } .a { order: 1 }',
      '.card { tab-size: 1 } :host { tab-size: 7 } p { order: 7 }',
      '.card, .other { &.wide > p { order: 7 } }',
      'body > main > .card p { order: 7 }',
    ].flatMap((css) =>
      ['emulated', 'component'].map((mode) => {
        const { p, release } = styled(css, mode);
        const value = computed(p, 'order') + computed(p, 'tab-size').replace('8', '7');
        release();
        return value;
      }),
    ),
  );
  expect(seen).toEqual(Array(10).fill('77'));
});

test('a sheet that is left open, or has a start of its own, does not spoil the next', () =>
  expectInEachMode(
    [
      'b { order: 1',
      '/* open',
      '@media print { b {',
      'b { content: "open',
      'b { content: "broken\n; top: 0 }',
      'b { background: url(open',
      'b[open',
      'b { top: calc((1px',
      'b { top: 0 } }',
      'b { top: 0 };',
      'b { content: \\',
      '@layer open',
      '@namespace url(http://www.w3.org/2000/svg); a { top: 0 }',
    ].map((first) => [[first, '@charset "utf-8"; p { order: 7 }'], 'order', '7']),
  ));

test('awkward text is read as the browser reads it', async () => {
  const sheets = [
    'p { order: 1 }; p { order: 2 }',
    'p { order: 1 } } p { order: 2 }',
    '<!-- p { order: 1 } -->',
    'p { --set: { order: 2; b { c: d } }; order: 1 }',
    'p { order: 1; order: 2/**/3 }',
    'p/**/.a { order: 1 }',
    'p { order: 1; top: (}; order: 2; ) }',
    'p { content: "broken\n; order: 1 }',
    'p { background: url(a/*b); order: 1 } /* */',
    'p { --empty: /*!*/ /*!*/; order: var(--empty) 1 }',
    'p { *zoom: 1; order: 1; filter: progid:Old.Filter(a="b;c") }',
    '@media all { order: 2; p { order: 1 } }',
    '@\\6d edia all { p { order: 1 } }',
    'p, { order: 1 } > p { order: 2 } p > { order: 3 }',
    'p { order: 1; @keyframes k { from, to { order: 2 } } animation: k 9s }',
    'p { order: 1; @media all { order: 2 } order: 3',
    'p:is(.b,.a) , b { order: 1 }',
    'p { order: calc(((((((((1))))))))) }',
  ];
  const [actual, expected] = await browser.page.evaluate((sheets) => {
    const native = sheets.map((css) => {
      const { p, release } = styled(css, 'shadow');
      const order = computed(p, 'order');
      release();
      return [css, order, order, order, '0'];
    });
    // A word for the page makes the sheet be rewritten in a shadow root too.
    const scoped = sheets.map((css) => {
      const { release } = styled(css, 'emulated');
      const leaked = computed(outside, 'order');
      release();
      return [css, ...inEachMode(['html { top: 0 }', css], 'order'), leaked];
    });
    return [scoped, native];
  }, sheets);
  expect(actual).toEqual(expected);
});

test('each sheet keeps its namespaces', async () => {
  const seen = await browser.page.evaluate(() =>
    ['none', 'emulated', 'component', 'shadow'].map((mode) => {
      const sheets = ['a { z-index: 1 }', '@namespace url(http://www.w3.org/2000/svg); a { order: 7 }'];
      const { p, release } = styled(sheets, mode, { markup: '<p><a></a><svg><a></a></svg></p>' });
      const values = [...p.querySelectorAll('a')].map((a) => computed(a, 'z-index') + computed(a, 'order'));
      release();
      return values.join();
    }),
  );
  expect(seen).toEqual(Array(4).fill('10,17'));
});

test('only a name that is used as an animation changes', () => {
  const keyframes = (name) => `@keyframes ${name} { from, to { order: 7 } }`;
  return expectInEachMode([
    [`${keyframes('progress')} p { --p: progress; cursor: var(--p) }`, 'cursor', 'progress'],
    [
      `${keyframes('progress')} p { --p: progress; cursor: var(--p); animation: 9s var(--p) }`,
      'cursor',
      'progress',
    ],
    [`${keyframes('progress')} p { --p: progress; cursor: var(--p); animation: 9s var(--p) }`, 'order', '7'],
    [`${keyframes('"slide in"')} p { animation: 'slide in' 9s }`, 'order', '7'],
    [`${keyframes('ease')} p { animation: ease ease 9s }`, 'animation-timing-function', 'ease'],
    [`${keyframes('ease')} p { animation: ease ease 9s }`, 'order', '7'],
    [`${keyframes('end')} p { -webkit-animation: steps(2, end) end 9s !important }`, 'order', '7'],
    [`${keyframes('none')} p { animation: none 9s }`, 'animation-name', 'none'],
    [[keyframes('k'), 'p { animation: k 9s }'], 'order', '7'],
  ]);
});

test("layers and counter styles are the widget's own", async () => {
  const seen = await browser.page.evaluate(() => {
    const { p } = styled(
      `@layer second, first; @counter-style stars { system: cyclic; symbols: "**********" } @counter-style more { system: extends stars }
       p::before { content: counter(stars, more) } p { counter-reset: stars 1; --style: stars; list-style: inside var(--style) }`,
      'emulated',
    );
    applyStyles(
      outside,
      `@layer first { #outside { order: 1 } } @layer second { #outside { order: 2 } } #outside::before { content: counter(a, stars) }`,
      { mode: 'none' },
    );
    p.style.display = outside.style.display = 'inline-block';
    return [
      computed(outside, 'order'),
      Math.round(p.offsetWidth / outside.offsetWidth),
      computed(p, 'list-style-type'),
    ];
  });
  expect(seen).toEqual(['2', 10, expect.stringMatching(/^stars-\w+$/)]);
});

test.each([
  [':host(.wide, .tall) { order: 7 }', '":host(.wide, .tall)" matches nothing'],
  [':host.wide { order: 7 }', '":host.wide" matches nothing'],
  ['> p { order: 7 }', '"> p" is not a selector'],
  ['@page { margin: 0 }', '@page is about the whole page'],
  ['html { font-size: 62.5% } p { top: 1rem }', "rem follows the page's root"],
  ['@keyframes k { to { top: 0 } }', 'a style attribute cannot name the scoped @keyframes k'],
])('%s styles nothing, and is warned about once', async (css, warning) => {
  const result = await browser.page.evaluate((css) => {
    styled(css, 'emulated').release();
    const options = { markup: '<p style="animation: k 9s"></p>' };
    const { host, p } = [1, 2].map(() => styled(css, 'emulated', options))[0];
    return { warnings, orders: [host, p, outside].map((element) => computed(element, 'order')).join() };
  }, css);
  expect(result).toEqual({ warnings: [expect.stringContaining(warning)], orders: '0,0,0' });
  expect(result.warnings[0]).toMatch(/^\[vitrine\] styles of \.card: /);
});
