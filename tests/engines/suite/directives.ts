import { nextTick, onError, reactive } from '@vitrine/reactivity';
import { bind, registerDirective } from '@vitrine/template';
import { addToPage, check, follow, text, until } from './check';

check('x:text and {{ }}', ['<i> 2', 'é 2'], () =>
  follow('<b x:text="name"></b> {{ 1 + 1 }}', { name: '<i>' }, text, (state) => (state.name = 'é')),
);

check('expressions that are newer than the engine', ['none 8 2,4,6 1'], () =>
  follow(
    '{{ user?.name ?? "none" }} {{ 2 ** 3 }} {{ `${[...list, 3].map(n => n * 2)}` }} {{ ({ ...point }).x }}',
    { user: null, list: [1, 2], point: { x: 1 } },
    text,
  ),
);

check('x:html', ['<b>{{ a }}</b>', '<i>b</i>'], () =>
  follow(
    '<p x:html="body"></p>',
    { body: '<b>{{ a }}</b>' },
    (root) => root.firstChild.innerHTML,
    (state) => (state.body = '<i>b</i>'),
  ),
);

check(
  'x:attr',
  [
    ['', 'false', 'a'],
    [null, 'true', 'a'],
  ],
  () =>
    follow(
      '<input x:attr:disabled="!on" x:attr:aria-pressed="on" x:attr="{ title: \'a\' }">',
      { on: false },
      (root) => ['disabled', 'aria-pressed', 'title'].map((name) => root.firstChild.getAttribute(name)),
      (state) => (state.on = true),
    ),
);

check('a javascript: URL is refused', [[false], 1], async () => {
  let reported = 0;
  const restore = onError(() => reported++);
  const seen = await follow('<a x:attr:href="url"></a>', { url: ' Java\tScript:void 0' }, (root) =>
    root.firstChild.hasAttribute('href'),
  );
  restore();
  return [seen, reported];
});

check('x:class', ['a b d', 'a c e'], () =>
  follow(
    '<p class="a" x:class:b="on" x:class="[on ? \'d\' : \'e\', { c: !on }]"></p>',
    { on: true },
    (root) => root.firstChild.className.split(' ').sort().join(' '),
    (state) => (state.on = false),
  ),
);

check(
  'x:style and x:show',
  [
    ['1px', '1', '1', 'block'],
    ['2px', '2', '2', 'none'],
  ],
  () =>
    follow(
      '<p x:style:margin-top="n + \'px\'" x:style:--n="n" x:style="{ order: n }" x:show="n < 2"></p>',
      { n: 1 },
      (root) =>
        ['margin-top', '--n', 'order', 'display'].map((name) =>
          getComputedStyle(root.firstChild).getPropertyValue(name),
        ),
      (state) => state.n++,
    ),
);

check('x:prop and x:ref', [[3, true]], () =>
  follow('<p x:prop:tabIndex="3" x:ref="element"></p>', { element: null }, (root, state) => [
    root.firstChild.tabIndex,
    state.element === root.firstChild,
  ]),
);

check('x:on and its modifiers', ['', 'c1', 'c1c', 'c1ck', 'c1ckw', 'c1ckwx', 'c1ckwxd'], () =>
  follow(
    `<p x:on:click.outside="log += 'x'" x:on:ping.window="log += 'w'" x:on:ping.debounce.10ms="log += 'd'">
      <b x:on:click.stop="log += 'c'" x:on:click.once="log += '1'" x:on:keydown.enter="log += 'k'"></b></p>`,
    { log: '' },
    (_, state) => state.log,
    (_, root) => root.querySelector('b').click(),
    (_, root) => root.querySelector('b').click(),
    (_, root) =>
      ['a', 'Enter'].map((key) =>
        root.querySelector('b').dispatchEvent(new KeyboardEvent('keydown', { key })),
      ),
    () => window.dispatchEvent(new Event('ping')),
    () => document.body.click(),
    (state, root) => root.firstChild.dispatchEvent(new Event('ping')) && until(() => state.log.endsWith('d')),
  ),
);

check('x:if, x:else-if and x:else', ['zero', 'one', 'many'], () =>
  follow(
    '<b x:if="n === 0">zero</b><template x:else-if="n === 1">one</template><b x:else>many</b>',
    { n: 0 },
    text,
    (state) => state.n++,
    (state) => state.n++,
  ),
);

check('x:switch', ['wait', 'one', 'other'], () =>
  follow(
    '<p x:switch="mode"><b x:switch:case="loading">wait</b><b x:switch:case="1">one</b><b x:switch:default>other</b></p>',
    { mode: 'loading' },
    text,
    (state) => (state.mode = 1),
    (state) => (state.mode = 2),
  ),
);

check(
  'x:for with x:key keeps nodes',
  [
    ['0a1b2c', 0],
    ['0c1b2a', 2],
    ['0b1a', 1],
  ],
  () => {
    let first;
    return follow(
      '<table><tbody><tr x:for="(row, i) in rows" x:key="row.id"><td>{{ i }}{{ row.id }}</td></tr></tbody></table>',
      { rows: [{ id: 'a' }, { id: 'b' }, { id: 'c' }] },
      (root) => [text(root), (first ??= root.querySelector('tr')).rowIndex],
      (state) => state.rows.reverse(),
      (state) => state.rows.shift(),
    );
  },
);

check('x:for over a Set, a Map, an object and a count', ['a|k|v|..', 'ab|kl|v|..'], () =>
  follow(
    '<b x:for="n in set">{{ n }}</b>|<b x:for="n in map.keys()">{{ n }}</b>|<b x:for="n in object">{{ n }}</b>|<b x:for="n in 2">.</b>',
    { set: new Set('a'), map: new Map([['k', 1]]), object: { key: 'v' } },
    text,
    (state) => [state.set.add('b'), state.map.set('l', 2)],
  ),
);

check('blocks and attributes in SVG', [[9, true, true]], () =>
  follow(
    '<svg x:attr:viewBox="box"><template x:for="r in [1]"><circle x:attr:r="r" x:class:on="r"/></template></svg>',
    { box: '0 0 9 9' },
    (root) => [
      root.firstChild.viewBox.baseVal.width,
      root.querySelector('circle') instanceof SVGCircleElement,
      !!root.querySelector('.on'),
    ],
  ),
);

check('x:cloak and x:isolate, bound in place', [false, 'a kept a'], async () => {
  const root = addToPage(
    '<b x:cloak x:text="a"></b> <i x:isolate><b x:text="a">kept</b></i> <b x:text="a"></b>',
  );
  bind(root, { a: 'a' });
  await nextTick();
  return [root.firstChild.hasAttribute('x:cloak'), text(root)];
});

check('a directive of our own', ['LOUD'], () => {
  registerDirective('shout', () => ({
    mount: (element) => void (element.textContent = element.textContent!.toUpperCase()),
  }));
  return follow('<b x:shout>loud</b>', {}, text);
});

check('a muted video is muted', [true], () =>
  follow('<video muted autoplay></video>', {}, (root) => root.firstChild.muted),
);

check('a translator', ['Bus Late by 5 Book', 'Bus Late by 6 Book', 'Bus Book'], () => {
  const translate = (parent) => {
    for (const node of [...parent.childNodes]) {
      if (node.nodeType === 3)
        node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
    }
  };
  return follow(
    'Bus <template x:if="late"><b>Late</b> by {{ late }} </template><button>Book</button>',
    { late: 5 },
    text,
    (state, root) => (translate(root), state.late++),
    (state, root) => (translate(root), (state.late = 0)),
  );
});

check(
  'a form with a control named remove, a range with its max last, and 200 nested blocks',
  ['400', 'none'],
  () =>
    follow(
      `<form x:if="on"><input name="remove" type="range" x:attr:value="400" x:attr:max="500"></form>${'<div x:if="on">'.repeat(200)}`,
      { on: true },
      (root) => root.querySelector('input')?.value ?? 'none',
      (state) => (state.on = false),
    ),
);

check('x:transition', { halfway: ['1', '2'], after: '2' }, async () => {
  const sheet =
    addToPage(`<style>.fade-enter-active, .fade-leave-active { transition: opacity 60s -30s linear }
    .fade-enter-from, .fade-leave-to { opacity: 0 } .fade-leave-active.last, .fade-enter-active.last { transition: opacity 20ms }</style>`);
  const root = addToPage('');
  const state = reactive({ slide: 1, last: false });
  const template = '<p x:for="n in [slide]" x:transition="fade" x:class:last="last">{{ n }}</p>';
  const view = bind(root, state, { template });
  const isHalfway = (slide) => Math.abs(+getComputedStyle(slide).opacity - 0.5) < 0.4;
  await until(() => getComputedStyle(root.firstElementChild).opacity);
  state.slide = 2;
  await until(() => root.querySelector('.fade-enter-to') && [...root.children].every(isHalfway));
  const halfway = [...root.children].map(text);
  view.dispose();
  Object.assign(state, { slide: 1, last: true });
  const second = bind(root, state, { template });
  state.slide = 2;
  await nextTick();
  await until(() => root.children.length === 1 && root.firstElementChild.className === 'last');
  const after = text(root);
  second.dispose();
  for (const element of [root, sheet]) element.remove();
  return { halfway, after };
});
