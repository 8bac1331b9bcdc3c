import { expect, test } from 'vitest';
import { useTemplatePage } from '../test-support/page';

const browser = useTemplatePage(
  { policy: "script-src 'self'; style-src 'nonce-abc'" },
  `window.style = (host, css, mode) => applyStyles(host, css, { mode, nonce: 'abc', hostSelector: '.card', isBoundary: (element) => element.matches('.child') });
   window.marked = () => [...document.querySelectorAll('[id]')].filter((element) => getComputedStyle(element).zIndex === '7').map(({ id }) => id).join(' ');
   document.body.innerHTML = '<main class="dark"><div id="host" class="card wide"><p id="own" title="a, b {">text</p><div id="child" class="child"><p id="inner"></p></div></div><p id="outside"></p><div id="other" class="card-list"></div></main>';`,
);
const evaluate = (code) => browser.page.evaluate(code);

test.each([
  ['p { z-index: 7 }', 'own inner', 'own'],
  ['* { z-index: 7 }', 'own child inner', 'own child'],
  [':host { z-index: 7 }', 'host', 'host'],
  ['.card, .card-list { z-index: 7 }', 'host', 'host'],
  ['div.card.wide>p:first-child { z-index: 7 }', 'own', 'own'],
  ['.dark .card p { z-index: 7 }', 'own inner', 'own'],
  [':host(.wide) p, :host(.narrow) { z-index: 7 }', 'own inner', 'own'],
  [':host + p, .card ~ div { z-index: 7 }', '', ''],
  ['div:not(.card) { z-index: 7 }', 'child', 'child'],
  [
    '/* a { */ [title="a, b {"], :is(#outside, #child) { content: "}"; z-index: 7 }',
    'own child',
    'own child',
  ],
  [
    '@layer a, b; @media (min-width: 1px) { @supports (color: red) { @layer a { p { z-index: 7 } } } }',
    'own inner',
    'own',
  ],
  ['div { color: red; p { z-index: 7 } @media all { & > p:hover { color: blue } } }', 'inner', ''],
  [':host { @media all { z-index: 7; > p { z-index: 7 } } }', 'host own', 'host own'],
  ['@scope (div) { p { z-index: 7 } }', 'inner', ''],
  ['p { background: url(data:image/svg+xml;a{b) } #own { z-index: 7 }', 'own', 'own'],
  ['\ufeff#own,\r\n.日本語 {\r\n z-index: 7 }\ufeff#child { z-index: 7 }', 'own child', 'own child'],
])('%j is confined', async (css, emulated, component) => {
  const matched = await evaluate(`['emulated', 'component'].map((mode) => {
    const release = style(host, ${JSON.stringify(css)}, mode);
    const ids = marked();
    release();
    return ids;
  })`);
  expect(matched).toEqual([emulated, component]);
});

test('pseudo-elements and a shorthand with var() survive', async () => {
  await evaluate(
    `style(host, 'p::before, p:after { content: "é"; --edge: 3px; margin: var(--edge); margin-top: 1px }', 'component')`,
  );
  expect(
    await evaluate(
      `['::before', '::after'].map((part) => getComputedStyle(own, part).margin + getComputedStyle(own, part).content)`,
    ),
  ).toEqual(['1px 3px 3px"é"', '1px 3px 3px"é"']);
});

test('two widgets keep their own keyframes of one name', async () => {
  await evaluate(`[host, other].forEach((element, index) => style(element,
    ':host { animation: 9s paused fade } @media all { @keyframes fade { from, 50% { z-index: ' + (index + 1) + ' } } }', 'emulated'))`);
  expect(await evaluate('[host, other].map((element) => getComputedStyle(element).zIndex)')).toEqual([
    '1',
    '2',
  ]);
});

test('content that comes later is scoped too, but not inside a nested widget', async () => {
  await evaluate(`window.state = reactive({ on: false });
    bind(host, state, { template: '<p id="row" x:if="on" x:html="\\'<p id=markup>\\'"></p><div class="child"></div>' });
    style(host, 'p { z-index: 7 }', 'component');
    state.on = true;
    host.insertAdjacentHTML('beforeend', '<p id="manual"></p>');
    $('.child').innerHTML = '<p id="inner"></p>';
    nextTick()`);
  expect(await evaluate('marked()')).toBe('row markup manual');
});

test('rules are installed once for each root, and go with their last user', async () => {
  const counts = await evaluate(`(() => {
    const shadow = outside.attachShadow({ mode: 'open' });
    shadow.innerHTML = '<div></div>';
    const count = () => [document, shadow].map((root) => root.querySelectorAll('style').length).join();
    const releases = [host, other, shadow.firstChild].map((element) => style(element, 'p { color: red }', 'emulated'));
    return [count(), ...[0, 0, 1, 2].map((index) => (releases[index](), count()))];
  })()`);
  expect(counts).toEqual(['1,1', '1,1', '1,1', '0,1', '0,0']);
});

test('none is global, and shadow stays in the shadow root', async () => {
  await evaluate(`other.attachShadow({ mode: 'open' }); style(other, ':host, p { z-index: 7 }', 'shadow')`);
  expect(await evaluate('marked()')).toBe('other');
  await evaluate(`style(host, 'p { z-index: 7 }', 'none')`);
  expect(await evaluate('marked()')).toBe('own inner outside other');
});
