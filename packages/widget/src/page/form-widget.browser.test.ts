import { expect, test } from 'vitest';
import { useWidgetPage } from '../test-support/browser';

// A control for every name that a form has, and which the control therefore hides.
const browser = useWidgetPage(`
  window.errors = [];
  V.onError((error) => errors.push(error.stack + error.cause?.stack));
  const names = [];
  for (const name in document.createElement('form')) names.push(name);
  window.controls = names.map((name) => '<input type="hidden" name="' + name + '">').join('');
  window.read = (form, name) => Reflect.get(HTMLFormElement.prototype, name, form);
  window.forms = () => [...document.querySelectorAll('form')].map((form) =>
    [read(form, 'className'), read(form, 'style').cssText, read(form, 'title'), read(form, 'textContent')].join('|'));
  window.submitAll = () => document.querySelectorAll('form').forEach((form) => read(form, 'dispatchEvent').call(form, new Event('submit')));
  window.State = class { on = true; list = [1, 2]; n = 1; form = null; name = 'a'; };`);
const evaluate = (code) => browser.page.evaluate(code);

const FORM = `x:class="'c' + n" x:class:on="on" x:style:order="n" x:show="on" x:attr:title="n" x:attr="{ lang: name }" x:prop:dir="'ltr'"
  x:on:submit.prevent="n++" x:on:click.outside="n" x:ref="form" x:cloak>\${controls}<input x:model="name"><b x:if="on">{{ n }}</b>{{ n }}</form>`;
const MARKUP = `<form x:if="on" ${FORM}<form x:else></form><form x:for="item in list" x:key="item" ${FORM}<div x:switch="n"><form x:switch:default ${FORM}</div>`;

test.each([
  ['a template', `{ template: \`${MARKUP}\` }`, ''],
  ['HTML in place', '{ interpolate: true }', MARKUP],
])("forms whose controls hide the form's own members work in %s", async (_, options, content) => {
  await evaluate(`document.body.innerHTML = \`<main>${content}</main>\`; V.registerWidget('main', State, ${options});
    V.XConBootstrap.setupAutoScan(); twoFrames()`);
  const change = (code) =>
    evaluate(
      `(w => { ${code} })(XConWidgets.getWidgetInstance(document.querySelector('main'))); twoFrames().then(forms)`,
    );
  expect(await evaluate('errors')).toEqual([]);
  expect(await change('w.list = [2, 1, 3]')).toEqual(Array(5).fill('c1 on|order: 1;|1|11'));
  expect(await change('submitAll(); V.XConBootstrap.rescanDOM()')).toEqual(
    Array(5).fill('on c6|order: 6;|6|66'),
  );
  expect(await change('w.on = false; w.list = []')).toEqual(['|||', 'c6|order: 6; display: none;|6|6']);
  expect(await evaluate('errors')).toEqual([]);
});

test('such a form can be a widget, and hold one', async () => {
  await evaluate(`document.body.innerHTML = \`<form class="w" size="3">\${controls}<b x:text="size"></b><i class="inner"></i></form>\`;
    class Order { size = 1; }
    V.Prop({ reflect: true })(Order.prototype, 'size');
    V.registerWidget('.w', Order, { styles: ['b { order: 7 }'], encapsulation: 'component' });
    V.registerWidget('.inner', class {}, { template: '!' });
    V.XConBootstrap.setupAutoScan(); twoFrames()`);
  expect(await evaluate(`[forms(), getComputedStyle(document.querySelector('b')).order, errors]`)).toEqual([
    ['w|||3!'],
    '7',
    [],
  ]);
  await evaluate(`window.form = document.querySelector('form'); document.body.textContent = ''; twoFrames()`);
  expect(await evaluate('[XConWidgets.getWidgetInstance(form), errors]')).toEqual([undefined, []]);
});
