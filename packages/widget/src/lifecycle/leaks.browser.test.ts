import { expect, test } from 'vitest';
import { useWidgetPage } from '../test-support/browser';

// Optimised code lives on the heap too and keeps arriving for thousands of cycles, which is no leak.
const flags = ['--js-flags=--jitless'];
const browser = useWidgetPage(
  `
  const timers = new Set();
  for (const [set, clear] of [['setTimeout', 'clearTimeout'], ['setInterval', 'clearInterval']]) {
    const [start, stop] = [window[set], window[clear]];
    window[set] = (...args) => { const id = start(...args); timers.add(id); return id; };
    window[clear] = (id) => { timers.delete(id); stop(id); };
  }
  @V.xsingleton({ providedIn: 'root' }) class Store { @xproperty() title = 'menu'; }
  @V.xscoped({ providedIn: 'root' }) class Draft { onServiceDestroy() {} }

  @Widget({ selector: 'dish-row', encapsulation: 'shadow', styles: ['b { color: red }'] })
  class Row {
    @Prop({ reflect: true }) dish = '';
    render() { return html\`<b>\${this.dish}</b>\`; }
  }
  defineElement(Row);

  @Widget({
    selector: '.w',
    encapsulation: 'component',
    styles: ['h1 { color: red }'],
    template: '<h1 x:on:resize.window="dishes = []">{{ heading }}<slot></slot></h1><dish-row x:for="dish in dishes" x:prop:dish="dish"></dish-row>',
  })
  class Menu {
    @V.xinject(Store) store;
    @V.xinject(Draft) draft;
    @V.xinject(V.PLAYER) player;
    @xproperty({ deepWatch: true }) dishes = ['tea'];
    @V.xcomputed() get heading() { return this.store.title + !!this.draft; }
    onPlayerStart() { this.player.every(60000, () => {}); window.started++; }
    onWidgetResize() {}
    onWidgetMobileModeChanged() {}
  }

  window.started = 0;
  window.leftOver = () => ({ timers: timers.size, styles: document.querySelectorAll('style').length });
  const ready = V.XConBootstrap.run({ player: V.connectPlayer() });
  start_widget();
  V.XConBootstrap.setupAutoScan();
  window.cycle = async (count) => {
    await ready;
    while (count--) {
      document.body.innerHTML = '<div class="w">content</div>';
      await V.XConBootstrap.scanDOM();
      if (count % 2) V.XConBootstrap.destroyWidget(document.body.firstChild);
      document.body.textContent = '';
      await V.nextTick();
    }
    await twoFrames();
  };
`,
  { flags },
);

test('5,000 cycles of mount and destroy leave no node, listener, timer, style or heap behind', async () => {
  browser.closeTabAfter();
  const session = await browser.page.context().newCDPSession(browser.page);
  async function measureAfter(cycles: number) {
    await browser.page.evaluate((count) => cycle(count), cycles);
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    return { nodes, jsEventListeners, heap: (await session.send('Runtime.getHeapUsage')).usedSize };
  }
  // The first cycles compile plans and fill caches.
  const before = await measureAfter(2000);
  const after = await measureAfter(5000);
  expect(await browser.page.evaluate(() => [started, leftOver()])).toEqual([7000, { timers: 0, styles: 0 }]);
  expect(after).toEqual({ ...before, heap: after.heap });
  console.log(`The heap grew by ${after.heap - before.heap} bytes`);
  expect(after.heap - before.heap).toBeLessThan(100_000);
}, 180_000);
