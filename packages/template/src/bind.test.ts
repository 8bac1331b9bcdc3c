import { createScope, flushSync, nextTick, onCleanup, signal } from '@vitrine/reactivity';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { bind, registerDirective } from './index';
import { createRoot, mount, mountOn, takeErrors } from './test-support/mount';

test('renders at once, and follows writes once, in a microtask', async () => {
  const format = vi.fn((value) => `#${value}`);
  const { root, state } = mount('<b x:text="format(n)">old</b> and {{ n }}', { n: 1, format });
  state.n++;
  state.n++;
  expect(root.innerHTML).toBe('<b>#1</b> and 1');
  await nextTick();
  expect([root.innerHTML, format.mock.calls.length]).toEqual(['<b>#3</b> and 3', 2]);
});

test('signal fields are read and assigned without .value', () => {
  const state = { count: signal(1) };
  const root = createRoot();
  bind(root, state, { template: '<button x:on:click="count++">{{ count }}</button>' });
  root.querySelector('button').click();
  flushSync();
  expect([state.count.value, root.textContent]).toEqual([2, '2']);
});

test.each([
  [null, ''],
  [undefined, ''],
  [0, '0'],
  [false, 'false'],
  ['<b>{{ x }}</b>', '<b>{{ x }}</b>'],
  [{ a: [1] }, '{"a":[1]}'],
  [[1, 'a'], '[1,"a"]'],
  [runInNewContext('({ otherFrame: 1 })'), '{"otherFrame":1}'],
  [Object.create(null), '{}'],
  [new URL('https://example.com/'), 'https://example.com/'],
])('shows %o as text', (value, text) => {
  const { all } = mount('<p x:text="value"></p><p>{{ value }}</p>', { value });
  expect(all('p').map((p) => [p.textContent, p.children.length])).toEqual([
    [text, 0],
    [text, 0],
  ]);
});

test('an object shown as JSON follows its parts', () => {
  const { state, text } = mount('{{ user }}', { user: { age: 1 } });
  state.user.age++;
  expect(text()).toBe('{"age":2}');
});

test('{{ }} may hold }} and stand side by side', () => {
  expect(mount(`{{ {a:{b:1}}.a.b }}{{ '}}' }} {{ open`).text()).toBe('1}} {{ open');
});

test('a string in {{ }} survives being wrapped by a formatter', () => {
  expect(mount(`{{ 'by the\n      window' }}`).text()).toBe('by the window');
});

test('dispose and the end of the owning scope stop bindings and listeners, and leave the DOM', () => {
  const owner = createScope();
  const count = signal(0);
  const template = '<i x:on:click="count++" x:on:ping.window="count++">{{ count }}</i>';
  const roots = [createRoot(), createRoot()];
  bind(roots[0], { count }, { template }).dispose();
  owner.run(() => bind(roots[1], { count }, { template }));
  owner.dispose();
  for (const root of roots) root.querySelector('i').click();
  window.dispatchEvent(new Event('ping'));
  count.value += 10;
  flushSync();
  expect([count.value, document.body.textContent]).toEqual([10, '00']);
});

test('refresh shows changes that no signal announced, inside rows too', () => {
  const state = { rows: [{ id: 1, label: 'a' }], chosen: 0 };
  const root = createRoot();
  const view = bind(root, state, {
    template: '<p x:for="row in rows">{{ row.label }}{{ row.id === chosen }}</p>',
  });
  state.rows[0].label = 'b';
  state.rows.push({ id: 2, label: 'c' });
  state.chosen = 1;
  view.refresh();
  flushSync();
  expect(root.textContent).toBe('btruecfalse');
});

test('a byte-order mark and CRLF change nothing', () => {
  const template = '<p x:for="größe in\n列表" x:attr:title="`a\nb`">\nПривет {{ größe }}</p>';
  const saved = mount('\ufeff' + template.replace(/\n/g, '\r\n'), { 列表: [1] }).markup();
  expect(saved).toBe(mount(template, { 列表: [1] }).markup());
  expect(saved).toBe('<p title="a\nb">\nПривет 1</p>');
});

test('an error names the element, the directive and the expression; the others work, and it recovers', () => {
  const { set, text } = mount('<b class="price" x:text="price.toFixed(1)"></b>|{{ price }}', { price: 'x' });
  expect(takeErrors()).toEqual([
    '[vitrine] <b.price> x:text="price.toFixed(1)": "toFixed" is not a function. Check its name and its value.',
  ]);
  expect(text()).toBe('|x');
  set({ price: 2 });
  expect(text()).toBe('2.0|2');
});

test("a view's name leads its errors", () => {
  mount('<b x:text="usr.name"></b>', { user: {} }, { name: '.user-list' });
  expect(takeErrors()).toEqual([
    '[vitrine] <.user-list> x:text="usr.name": "usr" is not defined on the state. Did you mean "user"? (on <b>)',
  ]);
});

test.each([
  ['<p x:txet="a"></p>', 'Did you mean "x:text"?'],
  ['<p x:tooltip="a"></p>', 'Add it with registerDirective'],
  ['<p x:text="a +"></p>', 'x:text="a +": Unexpected end at position 3'],
  ['<p>{{ a + }}</p>', '<p> {{ a + }}: Unexpected end'],
  ['<p x:if="a +"></p>', 'x:if="a +"'],
  ['<p x:for="items"></p>', 'Write "item in items"'],
  ['<p x:for="n in 2" x:key="n +"></p>', 'x:key="n +"'],
  ['<p x:for="n in 1.5"></p>', 'Give a whole number'],
  ['<p x:for="n in true"></p>', 'Cannot loop over true'],
  ['<p x:else></p>', 'right after an element with x:if'],
  ['<p x:switch:case="a"></p>', 'on a child of x:switch'],
  ['<p x:on:click.prevnt="a"></p>', 'Did you mean "prevent"?'],
  ['<p x:on="a"></p>', 'The event has no name'],
  ['<p x:model="a"></p>', 'no value to bind'],
  ['<input x:model="a + 1">', 'Write a name or a path'],
  ['<input x:model="a" x:model:config="{ debonce: 1 }">', 'Did you mean "debounce"?'],
  ['<input x:for="name in [1]" x:model="name">', 'Use [1][index]'],
  ['<p x:click="a"></p>', 'Did you mean "x:on:click"?'],
  ['<a x:href="a"></a>', 'Did you mean "x:attr:href"?'],
  ['<p x:case="a"></p>', 'Did you mean "x:switch:case"?'],
  ['<p x:if="0"></p><p x:else="a"></p>', 'Write x:else-if'],
  ['<a href="/{{ a }}" data-row="{{ b }}"></a>', 'Write x:attr:href'],
  ['<p x:for="n in 3" x:if="n > 9"><b x:text="("></b></p>', 'x:text="("'],
])('%s is reported once, and spares its neighbour', (template, message) => {
  expect(mount(`${template}{{ a }}`, { a: 'ok' }).text()).toBe('ok');
  expect(takeErrors()).toEqual([expect.stringContaining(message)]);
});

test('a broken binding in a row spares the others, and is not reported again for their changes', () => {
  const { state, text } = mount('<p x:for="row in rows">{{ row.n in row.table }}|{{ row.label }}</p>', {
    rows: [{ n: 1, label: 'a' }],
  });
  state.rows[0].label = 'b';
  expect([text(), takeErrors().length]).toEqual(['|b', 1]);
  state.rows[0].table = {};
  expect(text()).toBe('false|b');
});

test('a binding that writes what it reads is stopped and named', () => {
  mount('<p x:text="next()"></p>', {
    n: 0,
    next() {
      return this.n++;
    },
  }).text();
  expect(takeErrors()).toEqual([expect.stringContaining('<p> x:text="next()": stopped an update loop')]);
});

test('a missing root is refused', () => {
  expect(() => bind(null, {})).toThrow('the root is null');
});

test('x:isolate keeps its content unbound, and what follows is bound', () => {
  const { markup } = mount('<p x:isolate x:attr:id="a"><b x:text="b">{{ b }}</b></p><i x:text="a"></i>', {
    a: 1,
  });
  expect(markup()).toBe('<p x:isolate="" id="1"><b x:text="b">{{ b }}</b></p><i>1</i>');
});

test('nested components start in place with their props, and end with their block', () => {
  const log = [];
  const start = (element) => {
    log.push([element.isConnected, element.itemId, element.textContent]);
    onCleanup(() => log.push('end'));
  };
  const nested = (element) =>
    element.matches('.child') ? { bindContent: element.matches('.slots'), start } : undefined;
  const template =
    '<p x:if="on"><b x:for="n in 1" class="child" x:prop:itemId="n">{{ own }}</b><b class="child slots">{{ on }}</b></p>';
  const { set } = mount(template, { on: false }, { nested });
  set({ on: true });
  set({ on: false });
  expect(log).toEqual([[true, 1, '{{ own }}'], [true, undefined, 'true'], 'end', 'end']);
});

test('a custom directive is compiled once, and mounted, updated and cleaned up for each element', () => {
  const log = [];
  const unregister = registerDirective<number>('trace', ({ argument, modifiers }) => {
    log.push(`compile ${argument} ${modifiers}`);
    return {
      mount(element, context) {
        context.afterInsert(() => log.push(`connected ${element.isConnected}`));
        return () => log.push('clean');
      },
      update: (_, value, calls = 0) => (log.push(`${value} after ${calls}`), calls + 1),
    };
  });
  const { set } = mount('<p x:for="n in count" x:trace:toTop.a.b="n * factor"></p>', { count: 2, factor: 1 });
  set({ count: 1, factor: 5 });
  expect(log).toEqual([
    'compile toTop a,b',
    '1 after 0',
    '2 after 0',
    'connected true',
    'connected true',
    'clean',
    '5 after 1',
  ]);
  expect(() => registerDirective('text', () => {})).toThrow('taken or invalid');
  unregister();
  mountOn(createRoot('<p x:trace></p>'), {});
  expect(takeErrors()).toEqual([expect.stringContaining('no such directive')]);
});

test('a custom tag or a slot may close itself', () => {
  expect(mount('<my-tag x:attr:id="1" /><my-tag/><slot /><br /><p>after</p>').markup()).toBe(
    '<my-tag id="1"></my-tag><my-tag></my-tag><slot></slot><br><p>after</p>',
  );
});

test("a block's content goes to the slot that its template names", () => {
  expect(
    mount('<template slot="head" x:if="1"><template x:for="n in 1"><b></b></template></template>').markup(),
  ).toBe('<b slot="head"></b>');
});

test('the second run of this suite is really compiled', ({ task }) => {
  const before = (window as any).compiledViews ?? 0;
  mount('{{ 1 }}');
  expect(((window as any).compiledViews ?? 0) - before).toBe(+task.file.projectName!.includes('compiled'));
});
