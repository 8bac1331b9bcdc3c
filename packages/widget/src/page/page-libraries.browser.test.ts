import { expect, test } from 'vitest';
import { useWidgetPage } from '../test-support/browser';
import { library } from '../test-support/library';

const STATUS = `<div class="status"><p id="level" class="note" style="display: flex" x:class="level" x:style:color="colour"
  x:show="level === 'bad'" x:attr="level === 'bad' && { role: 'alert' }">Level</p></div>`;

const browser = useWidgetPage(
  `window.errors = [];
   V.onError((error) => errors.push(error.message));
   window.$ = (selector) => document.querySelector(selector);
   window.level = 'bad';
   V.registerWidget('.status', class { level = window.level; colour = this.level === 'bad' ? 'red' : null; });
   window.looks = () => [$('#level').className, $('#level').style.color, $('#level').style.display, $('#level').role];
   window.show = (template, state) => {
     V.registerWidget('.w', class { constructor() { Object.assign(this, state) } }, { template });
     document.body.insertAdjacentHTML('beforeend', '<div class="w"></div>');
     return V.XConBootstrap.run().then(() => void (window.w = V.XConWidgets.getWidgetInstance(document.querySelector('.w'))));
   };`,
  {
    routes: {
      '/htmx-2.js': library('htmx-2/dist/htmx.js'),
      '/htmx-4.js': library('htmx.org/dist/htmx.js'),
      '/lucide.js': library('lucide/dist/umd/lucide.min.js'),
      '/prototype.js': library('prototype-js-core/prototype.js'),
      '/status': STATUS,
      '/other': '<p id="other">Other</p>',
    },
  },
);
const evaluate = (code) => browser.page.evaluate(code);
const BAD = ['note bad', 'red', 'flex', 'alert'];
const OK = ['note ok', '', 'none', null];

async function openStatus(script) {
  await evaluate(
    `document.body.innerHTML = ${JSON.stringify(
      `<a hx-get="/other" hx-target="main" hx-push-url="true">Away</a><button hx-get="/status" hx-target="main">Again</button><main hx-history-elt>${STATUS}</main>`,
    )}`,
  );
  await browser.page.addScriptTag({ url: script });
  await evaluate('htmx.process(document.body); V.XConBootstrap.setupAutoScan(); twoFrames()');
  expect(await evaluate('looks()')).toEqual(BAD);
}

test("what htmx restores from its history is not taken for the author's", async () => {
  await openStatus('/htmx-2.js');
  await browser.page.click('a');
  await browser.page.waitForSelector('#other');
  await evaluate(`window.level = 'ok'; history.back()`);
  await expect.poll(() => evaluate(`$('#level') && looks()`)).toEqual(OK);
  await evaluate(`V.XConWidgets.getWidgetInstance($('.status')).level = 'bad'; twoFrames()`);
  expect(await evaluate('[looks(), errors]')).toEqual([['note bad', '', 'flex', 'alert'], []]);
});

test.each([
  ['/htmx-2.js', 'htmx:afterSettle'],
  ['/htmx-4.js', 'htmx:after:settle'],
])('with %s, a rescan at %s undoes the settling', async (script, event) => {
  await openStatus(script);
  await evaluate(`window.level = 'ok';
    document.addEventListener('${event}', () => V.XConBootstrap.rescanDOM().then(() => (window.settled = true)))`);
  await browser.page.click('button');
  await expect.poll(() => evaluate('window.settled')).toBe(true);
  expect(await evaluate('looks()')).toEqual(OK);
  await evaluate(
    `Object.assign(V.XConWidgets.getWidgetInstance($('.status')), { level: 'bad', colour: 'red' }); twoFrames()`,
  );
  expect(await evaluate('[looks(), errors]')).toEqual([BAD, []]);
});

test("Lucide's pictures follow conditions, lists and bindings", async () => {
  await browser.page.addScriptTag({ url: '/lucide.js' });
  await evaluate(`V.XConBootstrap.setupAutoScan(); show(\`<i x:if="wet" data-lucide="umbrella"></i><i x:else data-lucide="sun"></i>
    <i x:for="name in names" x:attr:data-lucide="name"></i><button><i x:attr:data-lucide="action"></i> {{ action }}</button>\`,
    { wet: true, names: ['bus', 'bike'], action: 'play' })`);
  const draw = (patch) =>
    evaluate(`Object.assign(w, ${JSON.stringify(patch)}); twoFrames().then(() => lucide.createIcons()).then(twoFrames).then(() =>
      [...$('.w').querySelectorAll('i, svg')].map((icon) => icon.localName === 'svg' && icon.dataset.lucide) + $('button').textContent)`);
  expect(await draw({})).toBe('umbrella,bus,bike,play play');
  expect(await draw({ wet: false, names: ['bike', 'car', 'bus'], action: 'pause' })).toBe(
    'sun,bike,car,bus,pause pause',
  );
  expect(await draw({ wet: true, names: ['car'], action: 'play' })).toBe('umbrella,car,play play');
  expect(await evaluate('errors')).toEqual([]);
});

test("a widget works beside Prototype.js, and beside a page's own globals and additions", async () => {
  await evaluate(`new Promise((onload) => document.body.append(Object.assign(document.createElement('script'), { src: '/prototype.js', onload }))).then(() => {
    Object.prototype.added = () => {};
    window.Text = window.Node = window.Comment = function () {};
  })`);
  const shown = await evaluate(`(async () => {
    await show(\`<p x:for="n in count" x:class="{ odd: n % 2 }" x:style="{ order: n }">{{ n }}</p><b x:for="(value, name) in prices">{{ name }}{{ value }}</b>
      <input type="checkbox" value="a" x:model="chosen"><u x:if="chosen.length">{{ chosen }}</u><s x:text="cuont"></s>\`,
      { count: 2, prices: { tea: 3 }, chosen: [] });
    document.querySelector('input').click();
    w.count = 3;
    const root = document.body.appendChild(document.createElement('div'));
    V.bind(root, {}, { template: () => V.html\`\${'text'}\${document.createElement('hr')}\` });
    await twoFrames();
    delete Object.prototype.added;
    return JSON.stringify([document.querySelector('.w').textContent.replace(/\\s/g, ''), root.textContent, root.children.length, errors]);
  })()`);
  expect(JSON.parse(shown as string)).toEqual([
    '123tea3["a"]',
    'text',
    1,
    [expect.stringContaining('Did you mean "count"?')],
  ]);
});
