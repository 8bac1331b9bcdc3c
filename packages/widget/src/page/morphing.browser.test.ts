import { describe, expect, test } from 'vitest';
import { useWidgetPage } from '../test-support/browser';
import { library } from '../test-support/library';

const SERVER = `
  <div class="empty"></div>
  <div class="filled"><p>Loading</p></div>
  <div class="boxed"><b slot="title">Title</b> Body</div>
  <div class="in-place">
    <p x:if="count" id="some">Some <span x:text="count">0</span></p><p x:else>None</p>
    <ul><li x:for="n in count" x:text="n"></li></ul>
    <input x:model="name"><em x:class="level" x:show="!count">Hint</em>
    <button x:on:click="count++">More</button><div class="empty inner"></div>
  </div>
  <div class="plain"><output x:text="count" x:style:order="count">0</output><button x:on:click="count++">More</button></div>`;

const browser = useWidgetPage(
  `window.errors = []; window.made = 0;
   V.onError((error) => errors.push(error.message));
   const counter = '<p>Count {{ count }}</p><button x:on:click="count++">More</button><i x:if="count">!</i>';
   const define = (selector, template) => V.registerWidget(selector, class { count = 0; name = 'Ada'; level = 'ok'; id = ++made; }, {
     template, styles: ['button { order: 7 }'], encapsulation: 'component' });
   define('.empty', counter);
   define('.filled', counter);
   define('.boxed', '<h2><slot name="title"></slot></h2><slot></slot>' + counter);
   define('.in-place');
   define('.plain');
   window.$ = (selector) => document.querySelector(selector);
   window.main = document.body.appendChild(document.createElement('main'));
   main.innerHTML = window.server = ${JSON.stringify(SERVER)};
   window.fromServer = () => Object.assign(document.createElement('main'), { innerHTML: server });
   window.clickAll = () => (document.querySelectorAll('button').forEach((button) => button.click()), twoFrames());
   window.shown = () => [...main.children].map((host) => host.innerText.replace(/\\s+/g, ' ').trim());
   window.orders = () => [...document.querySelectorAll('button')].map((button) => getComputedStyle(button).order).join('');`,
  { routes: { '/turbo.js': library('@hotwired/turbo/dist/turbo.es2017-umd.js') } },
);
const evaluate = (code) => browser.page.evaluate(code);

const after = (count) => [
  `Count ${count} More!`,
  `Count ${count} More!`,
  `Title Body Count ${count} More!`,
  `Some ${count} ${[1, 2, 3].slice(0, count).join(' ')} More Count ${count} More!`,
  `${count}More`,
];

describe.each([
  ['rescanDOM', 'V.XConBootstrap.run()', 'V.XConBootstrap.rescanDOM()'],
  ['auto-scan', 'V.XConBootstrap.setupAutoScan(), 0', ''],
])('with %s', (_, start, rescan) => {
  test.each([
    ['an ancestor', 'Turbo.morphChildren(main, fromServer())'],
    [
      'each element',
      '[...fromServer().children].forEach((next, at) => Turbo.morphElements(main.children[at], next))',
    ],
  ])('widgets work again, with their state, after Turbo has morphed %s', async (_, morph) => {
    await browser.page.addScriptTag({ url: '/turbo.js' });
    await evaluate(start);
    await evaluate('twoFrames().then(clickAll)');
    expect(await evaluate('shown()')).toEqual(after(1));
    for (const count of [1, 2]) {
      await evaluate(`${morph}; ${rescan}; twoFrames()`);
      expect(await evaluate('shown()')).toEqual(after(count));
      expect(
        await evaluate(`[orders(), $('input').value, $('em').className, $('output').style.order]`),
      ).toEqual(['777777', 'Ada', 'ok', `${count}`]);
      await evaluate('clickAll()');
      expect(await evaluate('shown()')).toEqual(after(count + 1));
    }
    expect(await evaluate('[made, errors]')).toEqual([6, []]);
  });

  test('a template that was only taken out comes back with the very same nodes', async () => {
    await evaluate(start);
    await evaluate(
      `twoFrames().then(() => { window.button = $('button'); $('.empty').innerHTML = ''; ${rescan} }).then(twoFrames)`,
    );
    expect(await evaluate(`$('button') === button`)).toBe(true);
  });

  test('what is no morph costs no widget its nodes', async () => {
    await evaluate(start);
    await evaluate('twoFrames().then(clickAll)');
    const kept = await evaluate(`(async () => {
      const before = [...main.querySelectorAll('button, li, #some')];
      main.querySelectorAll('.filled p, .in-place em').forEach((element) => element.remove());
      main.normalize();
      ${rescan}; await twoFrames();
      return [before.every((node) => node.isConnected), main.querySelectorAll('.filled p, em').length];
    })()`);
    expect(kept).toEqual([true, 0]);
  });
});

test('a change between the morph and the rescan costs the page none of its source', async () => {
  await browser.page.addScriptTag({ url: '/turbo.js' });
  await evaluate(`V.XConBootstrap.run().then(clickAll)`);
  await evaluate(
    `Turbo.morphChildren(main, fromServer()); V.XConWidgets.getWidgetInstance($('.in-place')).count = 3; twoFrames()`,
  );
  await evaluate('V.XConBootstrap.rescanDOM().then(twoFrames)');
  expect(await evaluate('[shown()[3], errors]')).toEqual(['Some 3 1 2 3 More Count 1 More!', []]);
});

test('a script that undoes every repair does not hang the page', async () => {
  await evaluate(`V.XConBootstrap.setupAutoScan(); twoFrames()`);
  await evaluate(`const wipe = () => $('.empty').firstChild && ($('.empty').textContent = '');
    new MutationObserver(wipe).observe($('.empty'), { childList: true }); wipe(); twoFrames()`);
  expect(await evaluate('errors')).toEqual([
    expect.stringContaining('<.empty> auto-scan: another script keeps undoing'),
  ]);
});
