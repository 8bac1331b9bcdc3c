import { expect, test } from 'vitest';
import { useWidgetPage } from '../test-support/browser';

const browser = useWidgetPage(`
  window.log = [];
  @Widget({ selector: '.w', template: '<p>tile</p>' })
  class Tile {
    onWidgetResize() { log.push([this.xctx.width, this.xctx.height].join('x')); }
    onWidgetMobileModeChanged() { log.push(this.xctx.isMobile); }
  }
  @Widget({ selector: '.reader', template: '{{ xctx.width }} {{ xctx.isMobile }}' })
  class Reader {}
`);

test.each(['with', 'without'])('a real change of size fires the hook, %s ResizeObserver', async (mode) => {
  await browser.page.evaluate(async (mode) => {
    if (mode === 'without') delete window.ResizeObserver;
    document.body.innerHTML =
      '<main style="width: 200px"><div class="w" style="height: 50px"></div><div class="reader"></div></main>';
    await V.XConBootstrap.run();
    log.push(document.querySelector('.reader')!.textContent);
    document.querySelector('main')!.style.width = '300px';
  }, mode);
  await expect.poll(() => browser.page.textContent('.reader')).toBe('300 false');
  expect(await browser.page.evaluate(() => log)).toEqual(['200 false', '300x50']);
});

test('isMobile follows the viewport until the page says otherwise', async () => {
  browser.closeTabAfter();
  await browser.page.evaluate(async () => {
    document.body.innerHTML =
      '<div class="w" style="width: 9px; height: 9px"></div><div class="reader"></div>';
    await V.XConBootstrap.run();
  });
  await browser.page.setViewportSize({ width: 400, height: 600 });
  await expect.poll(() => browser.page.textContent('.reader')).toContain('true');
  await browser.page.evaluate(() =>
    V.XConBootstrap.updateContext(document.querySelector('.w'), { isMobile: true }),
  );
  await browser.page.setViewportSize({ width: 1000, height: 600 });
  await expect.poll(() => browser.page.textContent('.reader')).toContain('false');
  expect(await browser.page.evaluate(() => log)).toEqual([true]);
});

test('1,000 widgets share one observer, one media query and a few layouts', async () => {
  browser.closeTabAfter();
  const session = await browser.page.context().newCDPSession(browser.page);
  await session.send('Performance.enable');
  const layouts = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'LayoutCount')!.value;
  const before = await layouts();
  const made = await browser.page.evaluate(async () => {
    const made: string[] = [];
    window.ResizeObserver = new Proxy(ResizeObserver, {
      construct: (type, args) => (made.push('observer'), Reflect.construct(type, args)),
    });
    window.matchMedia = new Proxy(matchMedia, {
      apply: (call, _, args) => (made.push('query'), Reflect.apply(call, window, args)),
    });
    V.XConBootstrap.setupAutoScan();
    for (let count = 0; count < 1000; count++)
      document.body.insertAdjacentHTML('beforeend', '<div class="w"></div>');
    await twoFrames();
    return [...made, document.querySelectorAll('p').length];
  });
  expect(made).toEqual(['observer', 'query', 1000]);
  expect((await layouts()) - before).toBeLessThan(5);
});
