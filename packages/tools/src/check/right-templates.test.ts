import { beforeAll, describe, expect, test } from 'vitest';
import { checkCases, DECORATORS, type Case } from '../test-support/restaurant';

const widget = (template: string, members: string, options = '') => ({
  code: `@Widget({ SELECTOR, template: \`${template}\`, ${options} })\nexport class Menu {\n${members}\n}`,
});

// The manual's samples are checked in tests/docs.test.ts, and the playground by its `typecheck` script.
// prettier-ignore
const templates: Case[] = [
  // Reading through null
  '{{ chosen.name }} {{ chosen.chef.name.trim() }} {{ chosen?.tags[0] }} {{ say(chosen.name) }} {{ onDone?.() }}',
  '{{ chosen.price * 2 }} {{ dishes[0].tags.length > 1 }} {{ menu.age / 1000 }} {{ -menu.age }} {{ menu.age + 1 }}',
  '<p x:if="chosen"></p><p x:else>{{ chosen.name }}</p>',
  // Signals
  '{{ guests + 1 }} {{ add(guests) }} {{ doubled.toFixed() }} {{ add(nested.inner.deep) }} {{ either.length }}',
  `{{ player.phase === 'playing' }} {{ player.phase.value === 'playing' }} {{ this.guests.value }} {{ nested.inner.value.deep.value }}`,
  '<p x:on:click="guests++; guests = 3; nested.inner.deep += 1; nested.inner.deep.value = 2"></p>',
  '<input type="number" x:model="guests"> {{ add(player.settings.seconds) }} {{ add(xctx.settings.seconds) }}',
  '<p x:for="each in menu.data.dishes">{{ describe(each) }}</p> {{ menu.error.message }} <p x:if="menu.error">{{ menu.error.message }}</p>',
  '<p x:on:click="menu.refresh"></p><p x:on:click="player.exit()"></p>',
  widget('<p x:for="{ n } in rows">{{ n.toFixed() }}</p><p x:for="each in all">{{ each.value }}</p>{{ all.map((n) => n * 2) }}', 'rows = [{ n: signal(1) }]; all = [signal(1)];'),
  '<img x:if="pictureOf(dish).value" x:attr:src="pictureOf(dish)"><p x:if="guests" x:show="player.phase"></p>',
  // Narrowing
  '<p x:if="chosen">{{ describe(chosen) }}</p> {{ chosen && describe(chosen) }} {{ chosen ? describe(chosen) : 0 }}',
  '<p x:if="!chosen"></p> <!-- or --> <p x:else x:on:click="describe(chosen)"></p>',
  '<p x:if="chosen.name">{{ describe(chosen) }}</p><p x:if="chosen.tags.length > 0">{{ describe(chosen) }}</p>',
  '<p x:if="chosen">{{ dishes.filter((each) => describe(chosen) === each.name) }}</p>',
  '{{ chosen && dishes.some((each) => describe(chosen)) }}',
  '<p x:if="current()">{{ describe(current()) }}</p>',
  `<p x:if="order.state === 'open'">{{ order.table }}</p><p x:else>{{ order.sum }}</p>`,
  `<p x:if="!lastOrder"></p><p x:else-if="lastOrder.state === 'open'">{{ lastOrder.table }}</p><p x:else>{{ add(lastOrder.sum) }}</p>`,
  `<p x:if="isPaid(order)">{{ order.sum }}</p><p x:if="'sum' in order">{{ order.sum }}</p>`,
  `<p x:if="order.tip">{{ order.tip }}</p> {{ order.sum ?? 0 }} {{ order?.sum }}`,
  '<p x:switch="order.state"><b x:switch:case="open">{{ order.table }}</b><b x:switch:default>{{ order.sum }}</b></p>',
  `<template x:switch="lastOrder.state"><b x:switch:case="'paid'">{{ lastOrder.sum }}</b><b x:switch:case="undefined"></b></template>`,
  '<p x:switch="count"><b x:switch:case="0"></b></p><p x:switch="open"><b x:switch:case="true"></b></p>',
  `<p x:switch="level"><b x:switch:case="low"></b></p> {{ level === 'full' }}`,
  `<p x:if="stage === 'new'" x:on:click="total(); stage === 'booked' && total()"></p>`,
  `<p x:on:click="chosen = null"></p><p x:on:click="stage = 'new'"></p> {{ stage === 'booked' }} {{ chosen.name }}`,
  '<p x:if="chosen" x:for="tag in chosen.tags">{{ describe(chosen) }}</p>',
  '<p x:for="each in [chosen]" x:if="each">{{ describe(each) }}</p>',
  `<p x:for="cell in [count, title]">{{ typeof cell === 'number' ? cell.toFixed() : cell.trim() }}</p>`,
  `<p x:if="prices.has('a')">{{ add(prices.get('a')) }} {{ Math.round(menu.age) }} {{ new Date(menu.age) }}<dish-row x:prop:label="chosen && title" /></p>`,
  `<p x:if="order.state === 'paid'">{{ dishes.filter((each) => each.price > order.sum) }}</p>`,
  `{{ order.state === 'paid' && dishes.some(() => order.sum) }} {{ parseInt(count / 2) }} {{ isNaN(title) }}`,
  // Loops
  '<p x:for="(each, index) of dishes" x:key="each.id">{{ add(index) }} {{ describe(each) }}</p>',
  '<p x:for="each, index in dishes"></p><p x:for="n in count">{{ add(n) }}</p><p x:for="letter in title">{{ say(letter) }}</p>',
  '<p x:for="(hour, name, index) in hours">{{ add(hour) }} {{ say(name) }} {{ add(index) }} {{ hours[name] }}</p>',
  '<p x:for="[name, price] in prices">{{ say(name) }} {{ add(price) }}</p><p x:for="{ name: label, chef } in dishes">{{ label }} {{ chef.name }}</p>',
  '<p x:for="{ name } in [chosen]">{{ name }}</p><p x:for="[name, hour] in Object.entries(hours)">{{ add(hour) }}</p>',
  '<p x:for="dish in dishes"><b x:for="dish in dish.tags">{{ say(dish) }}</b></p>',
  `<p x:for="each in ['new', 'booked']" x:on:click="go(each); stage = each"></p>`,
  '<p x:for="row in xctx.data">{{ row.anything.at.all }}</p><p x:for="row in anything">{{ row.a }}</p>',
  '<p x:for="default in picks">{{ default.length }}</p><p x:for="(_, _, index) in hours">{{ index }}</p>',
  // What JavaScript allows, and a template could not cast
  `{{ day - new Date() }} {{ open + 1 }} {{ count == '1' }} {{ hours[title] }} {{ labels.any }} {{ anything.a.b }} {{ add(anything) }}`,
  `{{ typeof missing }} {{ secret }} {{ new Intl.NumberFormat('de').format(count) }} {{ undefined }} {{ /a/.test(title) }} {{ count<1 }}`,
  `{{ { a: { b: 1 }} }} {{ '}}' }} {{ [...picks, title] }} {{ count &lt; 2 }} {{ title // why\n }} {{ (count, 1).toFixed() }} {{ 1..toFixed() }}`,
  `{{ 'a long\n  text' }} {{ dish }} {{ day }}`,
  // Functions
  '<p x:if="onDone" x:on:click="onDone"></p><p x:if="closed && closed()"></p> {{ dishes.map(describe) }}',
  '<p x:on:click="total" x:on:mousedown="point" x:on:keydown.ctrl.enter="press" x:on:focus="" x:on:blur="(event) => event.relatedTarget"></p>',
  '<input x:on:input.debounce.300ms="say($target.value); fill($el); say($event.target.value); fill($event.currentTarget)">',
  '<form x:on:input="say($target.value); say($event.target.name)" x:on:submit.prevent><input></form>',
  '<p x:on:keydown.esc.window="press" x:on:click.outside="point($event)" x:on:shown.bs.modal="add($event.detail)" x:on:after-swap.camel="total"></p>',
  '<video x:on:ended="$el.play()" x:on:timeupdate="add($target.currentTime)"></video><p x:on:changed="total" x:on:picked="describe($event.detail)"></p>',
  '<select x:on:change="go($target.value); stage = $event.target.value"></select><p x:for="key in Object.keys(labels)">{{ go(key) }}</p>',
  '<p x:on:keydown.pagedown.page-up.Enter.s.f1.tab="press" x:on:close.bs.modal="total" x:on:click.debounce.50="total"></p>',
  widget('<p x:on:click="done.emit"></p>', '@xevent() done!: EventEmitter;'),
  widget('<input x:on:input="edit" x:ref="field" x:on:blur="rows.push(1)">', 'edit(event: InputEvent) {} field = null; rows = [];'),
  '<p x:if="open" x:transition x:transition:enter-start="is-a b"></p><p x:show="open" x:transition="cross-fade"></p>',
  '<p x:on:click.right="point" x:on:click.middle.exact="point" x:on:mousedown.left="point" x:on:keydown.left.exact="press"></p>',
  // Models and references
  '<input x:model.trim="title"><input x:model.number="count"><input type="range" x:model="count"><textarea x:model.lazy.debounce.300="dish.name"></textarea>',
  '<input type="checkbox" x:model="open"><input type="checkbox" x:model="picks" value="a"><input type="date" x:model="day"><input type="radio" value="new" x:model="stage">',
  '<select x:model="chosen"><option x:for="each in dishes" x:attr:value="each"></option></select><select multiple x:model="picks"></select>',
  '<input x:model="count" x:model:config="{ number: true }" x:model:change="add"><input x:attr:type="title" x:model="count"><input x:model="anything">',
  '<input x:for="(pick, index) in picks" x:model="picks[index]"><input x:model="labels.new"><input x:model="level">',
  '<canvas x:ref="canvas"></canvas><input x:ref="field"><p x:on:click="field.focus()"></p>',
  // Nested widgets
  `<dish-row label="Soup" max-count="3" size="large" is-hot tags='["a"]' class="a" title="b" slot="c" aria-label="d" />`,
  '<dish-row x:prop:maxCount="count" x:prop:max-count="guests" x:prop:maxcount="1" x:prop:label="chosen.name" x:prop:hidden="open" x:prop:tags="menu.data && []" />',
  '<dish-row x:on:picked="describe($event.detail)" x:on:soldOut="add($event.detail)" x:on:change="say($event.detail)" x:on:click="point">{{ title }}</dish-row>',
  '<dish-row x:if="open" /><dish-row x:else />',
  '<div class="in-place"><b x:text="own"></b></div><div class="badge" x:prop:amount="title"></div>',
  '<line-chart x:prop:dataPoints="dishes" x:on:zoomed="add($event.detail)" x:on:change="add($event.detail)" x:ref="canvas"></line-chart>',
  // What is not bound
  '<p x:flash:slow.twice="whatever +" x:class:p-0.5="open" x:cloak x-webkit-airplay="allow" data-row="{{ a }}" xml:lang="de"></p>',
  '<div x:isolate><b v-if="a" @click="b" x:iff>{{ a + }}</b></div><p x:text="title">{{ a }}</p>',
  '<template><b :a="b">{{ a }}</b></template><style>p { --a: {{ a }} }</style><!-- {{ a }} -->',
  '<table><tr x:for="each in dishes"><td>{{ each.name }}<td x:if="open"><td x:else></table>',
  '<circle x:if="open" r="1" /><circle x:else r="2" />',
  widget('{{ a }} <a href="{{ b }}"></a>', '', 'interpolate: false'),
  // Comments
  '<!-- vitrine-ignore -->\n<p\n  x:text="a"\n  :b="c"></p>\n{{ a + }} <!-- vitrine-ignore: not yet -->',
  widget('', '// vitrine-ignore\nonPlayerStarted() {}\n@Prop() size!: number; // vitrine-ignore'),
  { code: `@Widget({ SELECTOR,\n// vitrine-ignore\ntemplate: '{{ a }}' }) export class A {}` },
  // Classes
  widget(`{{ xctx.width }} {{ xctx.settings.a.b }} {{ this.xctx.isEdit }} <p x:on:click="safeLog('info', 1)"></p>`, ''),
  widget('{{ class }} {{ größe }} {{ Map.a }} {{ rows[0].a }} {{ data.a }}', 'class = 1; größe = 2; Map = { a: 1 }; rows = []; data = {}'),
  widget('<p x:on:click="onPlayerStarted" x:on:change="onChange"></p>', 'onPlayerStarted() {} onChange() {} onWidgetInit() { this.onResize(); } onResize() {} onPlayerScored() {}'),
  widget('<p x:on:click="d++"></p>', `@Prop({ type: Number }) a!: number; @Prop() b?: string; @Prop() c: number; @Prop({ mutable: true }) d = 1; constructor() { this.c = 1; }`),
  widget('{{ a }} {{ b }} {{ c() }}', 'a = 0; b = 0; cache = 0; hidden = 0; constructor() { this.a = 1; } async onWidgetInit() { this.b = 1; this.prepare(); await 1; this.hidden++; } prepare() { this.a = 2; } c() { return (this.cache ||= 1); }'),
  widget('{{ a }}', 'a = 0; tick() { this.a++; triggerUpdate(this); }'),
  widget('{{ a }} {{ b.n }} {{ c }} {{ d }}', 'a = signal(0); b = reactive({ n: 0 }); @xproperty({ deepWatch: true }) c = [1]; @xproperty() d = [1]; tick() { this.a.value++; this.b.n++; this.c.push(1); this.d.push(1); this.d = [...this.d]; }'),
  { code: `declare const Base: any; @Widget({ SELECTOR, template: '{{ a.b }}' }) export class A extends Base {}` },
  { code: `@Widget({ SELECTOR, template: '{{ row.a }}' }) export class A<Row extends { a: 1 }> { row!: Row; }` },
  { code: `declare const a: string; @Widget({ SELECTOR, template: \`\${a} {{ b }}\` }) export class A {}` },
  { code: `@Widget({ SELECTOR, templateUrl: '/served/a.html' }) export class A {}` },
  { code: `@Widget({ selector: 'tree-node', template: '<tree-node x:for="n in nodes" x:prop:nodes="n.nodes" />' }) class Text { @Prop() nodes: Text[] = []; }` },
  { code: `@Widget({ SELECTOR, template: '{{ a }}' }) export class A { a = 1 }\nexport const same: A = { a: 2 };` },
];

const strictest = {
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noPropertyAccessFromIndexSignature: true,
  noImplicitReturns: true,
  allowUnreachableCode: false,
};

describe.each([
  DECORATORS[0],
  ['the strictest options', strictest],
  ['experimentalDecorators and no strict checks', { experimentalDecorators: true, strict: false }],
] as const)('with %s', (_, options) => {
  let checked: ReturnType<typeof checkCases>;
  beforeAll(() => void (checked = checkCases(templates, options)));

  test('what the cases share is right', () => expect(checked.others).toEqual([]));

  test.each(templates.map((each) => [each]))('%j', (each) => {
    expect(checked.of(each).found).toEqual([]);
  });
});
