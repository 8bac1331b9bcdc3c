import { flushSync, reactive, signal } from '@vitrine/reactivity';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { writeTemplate } from '../../../../tooling/both-ways/write-template';
import { bind } from '../bind';
import { forgetPlans } from '../compiler/cache';
import { parsedLanguage } from '../compiler/parsed-language';
import * as internal from '../internal';
import { createRoot, takeErrors } from '../test-support/mount';
import { expressions, outcome } from '../test-support/random-expressions';

const build = (markup) => new Function('helpers', writeTemplate(markup))(internal);
const quoted = (source) => source.replace(/&/g, '&amp;').replace(/"/g, '&quot;');

function parses(read) {
  try {
    return read();
  } catch {
    return undefined;
  }
}

test.each([
  [
    'expressions',
    false,
    'x:text',
    (table, source) => table.bindings[source],
    (source) => parsedLanguage().binding(source),
  ],
  [
    'handlers',
    true,
    'x:on:click',
    (table, source) => table.handlers[source],
    (source) => parsedLanguage().handler(source),
  ],
])('1,500 %s do the same compiled', (_, assigns, name, compiledOf, parse) => {
  let compared = 0;
  const property = fc.property(expressions(assigns), ([source]) => {
    const [parsed, table] = [parses(() => parse(source)), build(`<p ${name}="${quoted(source)}"></p>`)];
    if (!parsed) return void expect(table).toBeUndefined();
    if (!table) return;
    compared++;
    const run = (evaluate) => outcome((state) => evaluate({ state, values: [] }, null, {}, []));
    expect(run(compiledOf(table, source))).toEqual(run(parsed));
  });
  fc.assert(property, { seed: 2017, numRuns: 1500 });
  expect(compared).toBeGreaterThan(1200);
});

// `item` and `at` are loop variables where a loop is around them, and otherwise fields.
// prettier-ignore
const value = fc.constantFrom(
  'n', 'text', 'item', 'item.name', 'item.tags.length', 'at', 'n + at', 'item.id === n', 'n !== item.id', 'user.address.city',
  'live', 'holder.live.value', 'holder.live', 'format(item.name)', 'format', 'user.absent()', 'nothing.run().again()', 'mispelt',
  'typeof mispelt', 'list.map((item) => item.id * n).join()', '`${text}-${at}`', "{ on: n % 2, [text]: 1 }", 'user[text]', 'link',
  'Object.keys(user)', '010', 'item.name.trim?.()',
);
const handler = fc.constantFrom(
  'n++',
  'bump',
  'link += item.name; live = at',
  'item.name = $event.type',
  '() => list.pop()',
  'user.address.city = 1',
  'holder.live.value++',
  '$el.id = $target.localName',
  'item',
);
const loop = fc.constantFrom(
  'item in list',
  '(item, at) in list',
  'item of item.tags',
  '{ name: text, tags: [item] } in list',
  '(text, item, at) in user',
  'at in n',
);

const { template } = fc.letrec<any>((tie) => {
  const inside = fc.array(tie('node'), { maxLength: 3 }).map((nodes) => nodes.join(''));
  const attribute = fc.oneof(
    fc.tuple(
      fc.constantFrom(
        'x:class',
        'x:class:on',
        'x:attr:title',
        'x:attr:href',
        'x:style:order',
        'x:show',
        'x:prop:data',
        'x:text',
      ),
      value,
    ),
    fc.tuple(fc.constantFrom('x:on:click', 'x:on:click.self'), handler),
    fc.tuple(fc.constant('x:ref'), fc.constantFrom('element', 'holder.element')),
  );
  const attributes = fc
    .uniqueArray(attribute, { maxLength: 3, selector: ([name]) => name })
    .map((list) => list.map(([name, source]) => ` ${name}="${source}"`).join(''));
  const block = (directives) =>
    fc
      .tuple(fc.constantFrom('div', 'template'), directives, attributes, inside)
      .map(([tag, own, more, content]) => `<${tag} ${own}${tag === 'div' ? more : ''}>${content}</${tag}>`);
  const tested = (name) => value.map((source) => `${name}="${source}"`);
  const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(' '));
  const looping = loop.map((source) => `x:for="${source}"`);
  return {
    template: fc.array(tie('node'), { minLength: 1, maxLength: 4 }).map((nodes) => nodes.join('')),
    node: fc.oneof(
      { maxDepth: 3 },
      value.map((source) => `a{{ ${source} }}`),
      fc.constantFrom('link', 'item.name', 'holder.live').map((path) => `<input x:model="${path}">`),
      fc.tuple(attributes, inside).map(([own, content]) => `<b${own}>${content}</b>`),
      joined(block(tested('x:if')), block(tested('x:else-if')), block(fc.constant('x:else'))),
      block(looping),
      block(joined(looping, fc.constantFrom('x:key="item.id ?? at"', 'x:if="item"', 'x:if="n"'))),
      fc
        .tuple(
          fc.constantFrom('div', 'template'),
          value,
          block(fc.constant('x:switch:case="1"')),
          block(fc.constant('x:switch:default')),
        )
        .map(([tag, source, ...cases]) => `<${tag} x:switch="${source}">${cases.join('{{ at }}')}</${tag}>`),
    ),
  };
});

function createState() {
  const item = (id) => ({ id, name: `n${id}`, tags: [id, 'b'] });
  return reactive<any>({
    n: 1,
    at: 7,
    text: 'name',
    item: item(9),
    list: [item(1), item(2)],
    nothing: null,
    link: 'javascript:1',
    user: { name: 'Ada', address: null },
    live: signal(2),
    holder: { live: signal(3) },
    format: (text) => `<${text}>`,
    bump() {
      this.n++;
    },
  });
}

const change = fc.tuple(fc.nat(6), fc.nat(20));
function apply([kind, at], state, root) {
  const pick = (selector) => root.querySelectorAll(selector)[at % root.querySelectorAll(selector).length];
  [
    () => (state.n = at % 3),
    () => state.list.reverse().push({ id: at + 3, name: '', tags: [] }),
    () => state.list.shift(),
    () => (state.user.address = at % 2 ? { city: at } : null),
    () => state.holder.live.value++,
    () => pick('*')?.click(),
    () =>
      pick('input') && Object.assign(pick('input'), { value: `v${at}` }).dispatchEvent(new Event('input')),
  ][kind]();
  flushSync();
}

test('generated templates give the same DOM and the same errors compiled, after any changes', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const property = fc.property(
    template,
    fc.array(change, { minLength: 3, maxLength: 6 }),
    (markup, changes) => {
      const compiled = build(markup);
      expect(compiled).toBeDefined();
      const history = (start) => {
        forgetPlans();
        const [root, state] = [createRoot(), createState()];
        const view = start(root, state, { template: markup, name: 'w' });
        const observe = () => [
          root.innerHTML,
          [...root.querySelectorAll('input')].map(({ value }) => value),
          takeErrors(),
          warn.mock.calls.splice(0),
        ];
        const seen = [observe(), ...changes.map((each) => (apply(each, state, root), observe()))];
        view.dispose();
        root.remove();
        return seen;
      };
      expect(history((...args) => internal.bindCompiled(...args, compiled))).toEqual(history(bind));
    },
  );
  fc.assert(property, { seed: 2017, numRuns: 200 });
});
