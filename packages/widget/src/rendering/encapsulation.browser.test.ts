import { expect, test } from 'vitest';
import { useWidgetPage } from '../test-support/browser';

const browser = useWidgetPage('', {
  policy: "script-src 'self'; style-src 'nonce-secret'",
  routes: { '/w.html': '\ufeff<b>Ünï</b>', '/w.css': '\ufeffb { color: red }' },
});

test.each([
  ['none', { outside: true, own: true, nested: true }],
  ['emulated', { outside: false, own: true, nested: true }],
  ['component', { outside: false, own: true, nested: false }],
  ['shadow', { outside: false, own: true, nested: true }],
])('%s styles reach %j under a nonce, and leave with the last widget', async (encapsulation, reached) => {
  const result = await browser.page.evaluate(async (encapsulation) => {
    V.registerWidget('.child', class {}, { template: '<b id="nested"></b>' });
    V.registerWidget(
      '.w',
      class {
        shown = false;
      },
      {
        encapsulation,
        template: '<b id="own" x:if="shown"></b><p class="child"></p>',
        styles: ['b { z-index: 1 }', `${encapsulation === 'shadow' ? ':host' : '.w'} { z-index: 1 }`],
      },
    );
    document.body.innerHTML = '<div class="w"></div><div class="w"></div><b id="outside"></b>';
    await V.XConBootstrap.run({ nonce: 'secret' });
    const [first, host] = document.querySelectorAll('.w');
    V.XConBootstrap.destroyWidget(first);
    V.XConBootstrap.getWidgetInstance(host).shown = true;
    await twoFrames();
    const styled = (element) => getComputedStyle(element).zIndex === '1';
    const root = host.shadowRoot ?? host;
    const seen = {
      host: styled(host),
      outside: styled(document.querySelector('#outside')),
      own: styled(root.querySelector('#own')),
      nested: styled(root.querySelector('#nested')),
    };
    V.XConBootstrap.destroyWidget(host);
    return { ...seen, left: document.querySelectorAll('style').length + root.childNodes.length };
  }, encapsulation);
  expect(result).toEqual({ ...reached, host: true, left: 0 });
});

test('where there is no shadow DOM, shadow widgets are emulated', async () => {
  const result = await browser.page.evaluate(async () => {
    delete Element.prototype.attachShadow;
    V.registerWidget('.w', class {}, {
      encapsulation: 'shadow',
      template: '<b><slot></slot></b>',
      styles: ['b { z-index: 1 }'],
    });
    document.body.innerHTML = '<div class="w">in</div><b>out</b>';
    await V.XConBootstrap.run({ nonce: 'secret' });
    return [...document.querySelectorAll('b')].map(
      (element) => `${element.textContent} ${getComputedStyle(element).zIndex}`,
    );
  });
  expect(result).toEqual(['in 1', 'out auto']);
});

test('two widgets keep their own keyframes, and rules in at-rules are scoped', async () => {
  const result = await browser.page.evaluate(async () => {
    for (const level of [1, 2]) {
      V.registerWidget(`.w${level}`, class {}, {
        encapsulation: 'emulated',
        template: '<b></b>',
        styles: [
          `@keyframes lift { from, to { z-index: ${level} } } @layer a { @media all { @supports (top: 0) { b { animation: lift 9s } } } }`,
        ],
      });
    }
    document.body.innerHTML = '<p class="w1"></p><p class="w2"></p><b></b>';
    await V.XConBootstrap.run({ nonce: 'secret' });
    return [...document.querySelectorAll('b')].map((element) => getComputedStyle(element).zIndex);
  });
  expect(result).toEqual(['1', '2', 'auto']);
});

test('files are fetched from the server, and a selector that the browser refuses is an error', async () => {
  const result = await browser.page.evaluate(async () => {
    V.registerWidget('.w', class {}, { templateUrl: './w.html', styleUrls: ['./w.css'] });
    document.body.innerHTML = '<p class="w"></p>';
    await V.XConBootstrap.run({ nonce: 'secret' });
    return [document.body.textContent, getComputedStyle(document.querySelector('b')!).color];
  });
  expect(result).toEqual(['Ünï', 'rgb(255, 0, 0)']);
  for (const selector of ['a >', '[a', 'a,', ':unknown']) {
    await expect(
      browser.page.evaluate((selector) => V.registerWidget(selector, class {}), selector),
    ).rejects.toThrow('empty or invalid');
  }
});

test("slots show in a shadow widget, and a light widget inside it does not take that one's content", async () => {
  await browser.page.evaluate(async () => {
    V.registerWidget('.light', class {}, { template: '<p id="inner"><slot></slot></p>' });
    V.registerWidget('.shadow', class {}, {
      encapsulation: 'shadow',
      template: '<h1><slot name="title"></slot></h1><div class="light">own</div><main><slot></slot></main>',
    });
    V.registerWidget(
      '.bare',
      class {
        text = 'bound';
      },
      { encapsulation: 'shadow' },
    );
    document.body.innerHTML =
      '<div class="shadow"><b slot="title">T</b><i>body</i></div><div class="bare"><u x:text="text"></u></div>';
    await V.XConBootstrap.run();
  });
  const places = await browser.page.evaluate(() =>
    ['b', 'i'].map((tag) => document.querySelector(tag)!.assignedSlot!.parentElement!.localName),
  );
  expect(places).toEqual(['h1', 'main']);
  expect(await browser.page.locator('#inner').innerText()).toBe('own');
  expect(await browser.page.getByText('bound').isVisible()).toBe(true);
});

test.each(['emulated', 'component', 'shadow'])(
  "under %s, ::slotted() finds content that is passed on, and not fallback or another widget's",
  async (encapsulation) => {
    const styled = await browser.page.evaluate(async (encapsulation) => {
      V.registerWidget('.frame', class {}, {
        encapsulation,
        template: '<slot></slot><slot name="unused"><b id="fallback"></b></slot>',
        styles: ['::slotted(b) { order: 7 }'],
      });
      V.registerWidget('.card', class {}, {
        encapsulation,
        template: '<div class="frame"><slot></slot><b id="direct"></b></div>',
        styles: ['::slotted(*) { z-index: 1 }'],
      });
      document.body.innerHTML = '<div class="card"><b id="passed"><b id="deep"></b></b></div>';
      await V.XConBootstrap.run({ nonce: 'secret' });
      const find = (root) =>
        [...root.querySelectorAll('*')].flatMap((each) => [
          each,
          ...(each.shadowRoot ? find(each.shadowRoot) : []),
        ]);
      return find(document)
        .filter(({ id }) => id)
        .map((each) => `${each.id} ${getComputedStyle(each).order} ${getComputedStyle(each).zIndex}`)
        .sort();
    }, encapsulation);
    expect(styled).toEqual(['deep 0 auto', 'direct 7 auto', 'fallback 0 auto', 'passed 7 1']);
  },
);

test('a theme of :root variables reaches a component and the widgets in it, and not the page', async () => {
  const orders = await browser.page.evaluate(async () => {
    const styles = ['b { order: var(--n, 0) }'];
    V.registerWidget('.child', class {}, { encapsulation: 'component', template: '<b></b>', styles });
    V.registerWidget('.w', class {}, {
      encapsulation: 'component',
      template: '<b></b><p class="child"></p>',
      styles: [':root { --n: 7 }', ...styles],
    });
    document.body.innerHTML = '<div class="w"></div><p class="child"></p>';
    await V.XConBootstrap.run({ nonce: 'secret' });
    return [...document.querySelectorAll('b')].map((element) => getComputedStyle(element).order);
  });
  expect(orders).toEqual(['7', '7', '0']);
});
