import { expect, test } from 'vitest';
import { useWidgetPage } from '../test-support/browser';

// For a longer search: STYLE_CASES=20000 npx vitest run style-oracle
const cases = Number(process.env.STYLE_CASES ?? 300);

const browser = useWidgetPage(`
  import { applyStyles } from '@vitrine/template';
  import { CONTESTED, randomCase, RULE_LIMIT } from './src/rendering/test-support/random-styles';
  const markers = Array.from({ length: RULE_LIMIT }, (_, index) => '--rule-' + (index + 1));
  for (const name of markers) CSS.registerProperty({ name, syntax: '*', inherits: false });
  const properties = [...markers, ...CONTESTED, 'flex-grow', 'cursor', 'animation-direction'];
  console.warn = () => {};
  document.body.style.containerType = 'inline-size';

  const read = (element, names = properties) => ['', '::before'].flatMap((pseudo) => {
    const style = getComputedStyle(element, pseudo);
    return names.map((name) => [pseudo + name, style.getPropertyValue(name)]);
  }).filter(([, value]) => !['', 'auto', '0', 'normal'].includes(value)).map((entry) => entry.join(': '));

  function setUp({ page, rootClass }) {
    document.documentElement.className = rootClass;
    document.body.innerHTML = page;
    const host = document.querySelector('[data-host]');
    const all = [...document.querySelectorAll('html, body, body *')];
    const content = [...host.children];
    return { host, content, outside: all.filter((element) => !host.contains(element)) };
  }
  const observe = ({ host, content, outside }, root) => ({
    host: read(host),
    inside: [...root.querySelectorAll(':not(style)')]
      .filter((element) => !element.hidden && !content.some((each) => each.contains(element)))
      .map((element) => read(element)),
    content: content.map((element) => read(element, [...markers, ...CONTESTED])),
    outside: outside.flatMap((element) => read(element)),
  });

  function natively(sample) {
    const parts = setUp(sample);
    const root = parts.host.attachShadow({ mode: 'open' });
    root.innerHTML = sample.template + '<style></style>';
    root.lastChild.textContent = sample.nativeCss;
    return { root, parts };
  }

  window.leaks = (seed) => {
    const sample = randomCase(seed);
    const { host, outside } = setUp(sample);
    host.innerHTML = sample.template;
    const release = applyStyles(host, sample.damagedCss, { mode: seed % 2 ? 'emulated' : 'component' });
    const leaked = outside.flatMap((element) => read(element));
    release();
    return leaked.length ? [{ seed, css: sample.damagedCss, leaked }] : [];
  };

  window.compare = async (seed, encapsulation) => {
    const sample = randomCase(seed);
    const { root, parts: nativeParts } = natively(sample);
    const expected = observe(nativeParts, root);
    const slottedRules = [...sample.css.replaceAll("x, {&", "").matchAll(/([^{}]*){(--rule-\\d+)/g)]
      .filter(([, selectors]) => selectors.split(/,(?![^(]*\\))/).every((each) => each.includes('::slotted')))
      .map((match) => match[2]);

    const parts = setUp(sample);
    const selector = '[data-case="' + seed + '"]';
    parts.host.dataset.case = seed;
    // The same last child as in the shadow root, where it is the sheet.
    const template = sample.template + (encapsulation === 'shadow' ? '' : '<style></style>');
    V.registerWidget(selector, class {}, { encapsulation, template, styles: [sample.css] });
    await V.XConBootstrap.run();
    const actual = observe(parts, parts.host.shadowRoot ?? parts.host);
    // Without shadow DOM the widget's other rules reach slotted content too, where no ::slotted() overrules them.
    const isImportant = sample.css.includes('!important') || sample.css.includes('@layer');
    if (encapsulation !== 'shadow') {
      const isChecked = (entry, index) => {
        const name = entry.split(': ')[0];
        if (!name.includes('--rule')) return !isImportant && expected.content[index].some((each) => each.startsWith(name));
        return expected.content[index].includes(entry) || slottedRules.includes(name.replace('::before', ''));
      };
      for (const result of [actual, expected])
        result.content = result.content.map((entries, index) => entries.filter((entry) => isChecked(entry, index)));
    }
    V.XConBootstrap.destroyWidget(parts.host);
    return { seed, ...sample, expected, actual };
  };
`);

test.each([
  ['emulated', 1_000_000],
  ['component', 2_000_000],
  ['shadow', 3_000_000],
])(
  'random sheets under %s give the styles of a native shadow root, and none outside',
  { timeout: 30_000 + cases * 200 },
  async (encapsulation, first) => {
    const { failures, styled } = await browser.page.evaluate(
      async ([encapsulation, first, cases]) => {
        const failures = [];
        const styled = { host: 0, inside: 0, content: 0 };
        for (let seed = first; seed < first + cases && failures.length < 20; seed++) {
          const result = await compare(seed, encapsulation);
          if (JSON.stringify(result.actual) !== JSON.stringify(result.expected)) failures.push(result);
          for (const part in styled) styled[part] += Math.min(result.expected[part].flat().length, 1);
        }
        return { failures: failures.sort((a, b) => a.css.length - b.css.length), styled };
      },
      [encapsulation, first, cases] as const,
    );
    for (const { actual, expected, seed, css, page, template } of failures)
      expect(
        actual,
        `seed ${seed}, of ${failures.length} that differ\n${css}\n${page}\n${template}\n`,
      ).toEqual(expected);
    // The comparison is worth something only if the sheets do style things.
    expect(styled.inside).toBeGreaterThan(cases / 2);
    expect(styled.host).toBeGreaterThan(cases / 4);
    expect(styled.content).toBeGreaterThan(cases / 20);
  },
);

test('a damaged sheet styles nothing outside either', { timeout: 30_000 + cases * 200 }, async () => {
  const found = await browser.page.evaluate(
    (cases) => Array.from({ length: cases }, (_, seed) => leaks(seed)).flat(),
    cases * 2,
  );
  expect(found.sort((a, b) => a.css.length - b.css.length).slice(0, 3)).toEqual([]);
});
