import { bundle, launchChromium, serve } from '@vitrine/test-kit';
import { expect, onTestFinished, test } from 'vitest';

test('a page without a bundler registers a widget from its head, and plays it', async () => {
  const server = await serve(
    {
      '/': '<!doctype html><script src="/vitrine.js"></script><script src="/app.js"></script><div class="w" step="2"></div><p id="bound"></p>',
      '/vitrine.js': await bundle(`export * from './src/global/index'`, {
        globalName: 'Vitrine',
        minify: true,
      }),
      '/app.js': `
        class Counter {
          constructor() { this.count = 0; this.step = 1; }
          onPlayerInit(config) { this.count = config.from; }
        }
        Vitrine.Prop()(Counter.prototype, 'step');
        XConWidgets.registerWidget('.w', Counter, { template: '<button x:on:click="count += step">{{ count }}</button>' });
        Vitrine.XConBootstrap.run({ player: Vitrine.connectPlayer() });
        onload = () => {
          init_widget({ from: 5 });
          const name = Vitrine.signal('Ada');
          Vitrine.bind(bound, {}, { template: () => Vitrine.html\`<b>\${name.value}</b>\` });
          name.value = 'Bo';
        };`,
    },
    { 'content-security-policy': "script-src 'self'" },
  );
  const browser = await launchChromium();
  onTestFinished(() => Promise.all([browser.close(), server.close()]).then(() => {}));
  const page = await browser.newPage();
  await page.goto(server.url);
  await page.click('button');
  expect([await page.textContent('button'), await page.textContent('#bound')]).toEqual(['7', 'Bo']);
});
