import { flushSync, signal } from '@vitrine/reactivity';
import { expect, test } from 'vitest';
import { inject, onCleanup, registerWidget, watchEffect, XConBootstrap } from '../index';
import { find, instanceAt, macrotask, start, useCleanPage } from '../test-support/page';

const errors = useCleanPage();

test("a destroyed shadow widget shows its element's children again, and can start anew", async () => {
  registerWidget('.w', class {}, { template: 'inside', encapsulation: 'shadow' });
  const { host } = await start('<div class="w"><b>Opening hours</b></div>');
  expect(host.firstChild.assignedSlot).toBe(null);
  XConBootstrap.destroyWidget(host);
  expect([host.firstChild.assignedSlot?.localName, host.shadowRoot.textContent]).toEqual(['slot', '']);
  await XConBootstrap.scanDOM();
  expect([host.firstChild.assignedSlot, host.shadowRoot.textContent]).toEqual([null, 'inside']);
});

test('what a constructor has started ends when it throws', async () => {
  const [tick, log] = [signal(0), [] as string[]];
  class Feed {
    stop = watchEffect(() => void log.push(`service ${tick.value}`));
    onServiceDestroy = () => log.push('service ended');
  }
  class Board {
    constructor() {
      inject(Feed);
      watchEffect(() => void log.push(`widget ${tick.value}`));
      onCleanup(() => log.push('widget ended'));
      throw new Error('broken');
    }
  }
  registerWidget('.w', Board, { providers: [Feed] });
  await start();
  tick.value++;
  flushSync();
  await XConBootstrap.rescanDOM();
  expect(log).toEqual(['service 0', 'widget 0', 'widget ended', 'service ended']);
  expect(errors.take()).toEqual(['[vitrine] <.w> constructor: broken']);
});

test('under auto-scan, the widgets in slot content end with the widget around them, and stay ended', async () => {
  const log: string[] = [];
  registerWidget('.w', class {}, { template: '<p><slot></slot></p>' });
  registerWidget(
    '.inner',
    class {
      onWidgetInit = () => log.push('+');
      onWidgetDestroy = () => log.push('-');
    },
  );
  const { host } = await start('<div class="w"><b class="inner"></b></div>');
  XConBootstrap.setupAutoScan();
  await macrotask();
  document.body.insertAdjacentHTML('beforeend', '<i class="inner"></i>');
  XConBootstrap.destroyWidget(host);
  await macrotask();
  expect([log, find('b').parentNode, instanceAt('b'), !!instanceAt('i')]).toEqual([
    ['+', '-', '+'],
    host,
    undefined,
    true,
  ]);
});
