import { bundle } from '@vitrine/test-kit';
import { expect, test } from 'vitest';
import { useWidgetPage } from '../test-support/browser';

const browser = useWidgetPage('window.orders = []; window.errors = [];', {
  policy: "script-src 'self' 'unsafe-inline'",
});
const evaluate = (code) => browser.page.evaluate(code);

/** Runs `source` with a copy of Vitrine of its own. */
async function include(source) {
  const content = await bundle(
    `import * as V from './src/global/index'; V.onError((error) => errors.push(error.message)); ${source}`,
  );
  await browser.page.addScriptTag({ content });
  await evaluate('twoFrames()');
}

const SHOP = `class Order { order() { orders.push(this.xctx.container.localName); } }
  const button = '<button x:on:click="order">Order</button>';
  V.registerWidget('section', class extends Order {});
  V.registerWidget('article', class extends Order {}, { template: button + '<aside></aside>' });
  V.registerWidget('aside', class extends Order {}, { template: button });
  class Tag extends Order {}
  V.registerWidget('order-tag', Tag, { template: button });
  V.defineElement(Tag);
  V.bind(document.querySelector('nav'), { order: () => orders.push('nav') });
  V.XConBootstrap.setupAutoScan();`;

test('a bundle that is included twice orders once, and says so', async () => {
  const warnings: string[] = [];
  browser.page.on('console', (message) => warnings.push(message.text()));
  await evaluate(
    `document.body.innerHTML = '<section><button x:on:click="order"></button></section><nav><button x:on:click="order"></button></nav><order-tag></order-tag>'`,
  );
  await include(SHOP);
  await include(SHOP);
  await evaluate(`document.body.append(document.createElement('article')); twoFrames()`);
  await evaluate(`document.querySelectorAll('button').forEach((button) => button.click())`);
  expect(await evaluate('[orders, errors]')).toEqual([
    ['section', 'nav', 'order-tag', 'article', 'aside'],
    [],
  ]);
  expect(warnings).toContain(
    '[vitrine] <section>: another copy of Vitrine already runs a widget on its element. Include each bundle once.',
  );

  // The global is the second copy's, and reaches the first one's widgets.
  const reached = await evaluate(
    `[!!XConWidgets.getWidgetInstance(document.querySelector('aside')), XConWidgets.destroyWidget(document.querySelector('article'))]`,
  );
  expect([reached, await evaluate(`document.querySelector('article').innerHTML`)]).toEqual([
    [true, true],
    '',
  ]);
});

test("different bundles nest, and bind neither each other's insides nor inserted markup", async () => {
  await evaluate(
    `document.body.innerHTML = '<section><b x:text="outer"></b><aside><i x:text="inner"></i></aside><div x:html="notice"></div></section>'`,
  );
  await include(
    `V.registerWidget('aside', class { inner = 'inner'; }); window.startInner = V.XConBootstrap.run;`,
  );
  await include(
    `V.registerWidget('section', class { outer = 'outer'; notice = '<aside><i x:text="inner">data</i></aside>'; }); V.XConBootstrap.run();`,
  );
  await evaluate('startInner()');
  expect(await evaluate(`[document.querySelector('section').textContent, errors]`)).toEqual([
    'outerinnerdata',
    [],
  ]);
});
