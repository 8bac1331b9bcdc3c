import { describe, expect, test, vi } from 'vitest';
import { defineElement, nextTick, registerWidget, XConBootstrap, XConWidgets } from '../index';
import { deferred, find, instanceAt, macrotask, start, useCleanPage } from '../test-support/page';

const errors = useCleanPage();

function define(selector: string, config = {}, fields = {}) {
  const log: string[] = [];
  class Plain {
    constructor() {
      Object.assign(this, structuredClone(fields));
    }
    onWidgetInit() {
      log.push(`+${this.xctx.container.id}`);
    }
    onWidgetDestroy() {
      log.push(`-${this.xctx.container.id}`);
    }
  }
  registerWidget(selector, Plain, config);
  return { log, Plain };
}

describe('nesting', () => {
  test.each(['none', 'shadow'])("a parent's blocks start and destroy widgets (%s)", async (encapsulation) => {
    const template = '<p x:if="open"><i class="child" x:for="id in ids" x:attr:id="id"></i></p>';
    define('.w', { template, encapsulation }, { open: true, ids: ['a', 'b'] });
    const { log } = define('.child', { template: 'child' });
    const { widget } = await start();
    widget.ids = ['c', 'b'];
    await nextTick();
    expect(log.splice(0)).toEqual(['+a', '+b', '-a', '+c']);
    widget.open = false;
    await nextTick();
    expect(log.sort()).toEqual(['-b', '-c']);
  });

  test("a parent never binds a child's inside, isolated or not", async () => {
    define('.w', {}, { name: 'parent', own: 1 });
    define('.child', {}, { name: 'child' });
    define('.full', { template: '!' });
    const text = '<b x:text="name"></b>';
    const { host } = await start(
      `<div class="w"><p class="child">${text}</p><p x:isolate class="child">${text}</p><p class="full"><b x:text="absent"></b></p>${text}</div>`,
    );
    expect(host.textContent).toBe('childchild!parent');
  });

  test('run waits for nested widgets, also those that only a scan can match', async () => {
    const init = deferred();
    const ready = vi.fn();
    define('.w', { template: '<p><i class="child"></i></p>' });
    registerWidget(
      'body .child',
      class {
        onWidgetInit = () => init.promise;
        onWidgetReady = ready;
      },
    );
    const starting = start().then(() => ready.mock.calls.length);
    await macrotask();
    init.resolve();
    expect(await starting).toBe(1);
  });

  test('a widget registered later is found in shadow roots, and ends with its parent', async () => {
    define('.w', { template: '<i class="child" id="a"></i>', encapsulation: 'shadow' });
    const { host } = await start();
    const { log } = define('.child');
    await XConWidgets.scanDOM();
    XConBootstrap.destroyWidget(host);
    expect(log).toEqual(['+a', '-a']);
  });

  test('a placeholder that a template replaces is not started, nor is markup from x:html', async () => {
    define('.w', { template: '<div x:html="markup"></div>' }, { markup: '<p class="child"></p>' });
    const { log } = define('.child');
    XConBootstrap.setupAutoScan();
    await start('<div class="w"><p class="child"></p></div>');
    await macrotask();
    expect([log, !!find('.child')]).toEqual([[], true]);
  });

  test.each(['<i class="w"></i><i class="w"></i>', '<i class="other"></i><i class="other"></i>'])(
    'containing itself without end gives one error: %s',
    async (template) => {
      const { log } = define('.w', { template });
      define('.other', { template: '<i class="w"></i>' });
      XConBootstrap.setupAutoScan();
      await start();
      await macrotask();
      expect([errors.take(), log.length]).toEqual([
        [expect.stringContaining('<.w>: it contains itself 100 deep')],
        100,
      ]);
    },
  );
});

describe('auto-scan', () => {
  test('starts what is added, keeps what is moved, and destroys what leaves', async () => {
    const { log } = define('.w', { template: 'shown' });
    const { host, widget } = await start('<p class="w" id="a"></p><main></main>');
    const stop = XConBootstrap.setupAutoScan();
    XConWidgets.setupAutoScan();
    find('main').innerHTML = '<div><p class="w" id="b"></p></div><p class="w" id="gone"></p>';
    find('#gone').remove();
    find('main').append(host);
    await macrotask();
    expect([log.splice(0), instanceAt('#a') === widget]).toEqual([['+a', '+b'], true]);
    host.className = '';
    find('main').remove();
    await macrotask();
    stop();
    document.body.innerHTML = '<p class="w"></p>';
    await macrotask();
    expect(log).toEqual(['-b', '-a']);
  });

  test('a widget that was moved out of another outlives it', async () => {
    define('.w');
    const { log } = define('.child');
    XConBootstrap.setupAutoScan();
    const { host } = await start('<div class="w"></div>');
    host.innerHTML = '<p class="child" id="a"></p><p class="child" id="b"></p>';
    await macrotask();
    document.body.append(find('#a'));
    XConBootstrap.destroyWidget(host);
    await macrotask();
    expect(log).toEqual(['+a', '+b', '-b']);
  });

  test("looks only at what changed, inside our widgets' shadow roots too", async () => {
    define('.w', { template: '<main></main>', encapsulation: 'shadow' });
    const { log } = define('.child');
    XConBootstrap.setupAutoScan();
    const { host } = await start();
    const wholePage = vi.spyOn(document, 'querySelectorAll');
    host.shadowRoot.firstChild.innerHTML = '<p class="child" id="a"></p>';
    await macrotask();
    host.shadowRoot.firstChild.remove();
    await macrotask();
    expect([log, wholePage.mock.calls]).toEqual([['+a', '-a'], []]);
  });

  test('without it, rescanDOM starts the new and destroys the departed', async () => {
    const { log } = define('.w');
    await start('<p class="w" id="a"></p>');
    document.body.innerHTML = '<p class="w" id="b"></p>';
    await XConBootstrap.rescanDOM();
    expect(log).toEqual(['+a', '-a', '+b']);
  });
});

describe('starting by hand', () => {
  test.each(['.app', '#app', 'my-app'])(
    'rootWidget %s gets an element if the page has none',
    async (selector) => {
      await XConBootstrap.run({ rootWidget: define(selector, { template: 'app' }).Plain });
      expect(find(selector).textContent).toBe('app');
    },
  );

  test('run rejects for mistakes in its config', async () => {
    await expect(XConBootstrap.run({ rootWidget: define('[app]').Plain })).rejects.toThrow(
      'no element matches "[app]"',
    );
    await expect(XConBootstrap.run({ widgets: [class Bare {}] })).rejects.toThrow('Bare: not a widget');
    await expect(XConBootstrap.run({ widgets: [{ widget: undefined as any }] })).rejects.toThrow(
      'circular import',
    );
    await expect(XConBootstrap.run({ services: [undefined as any] })).rejects.toThrow('circular import');
  });

  test('activateWidget takes an element, a context or nothing', () => {
    const { Plain, log } = define('.w');
    expect(() => XConWidgets.activateWidget(Plain)).toThrow('no element matches');
    document.body.innerHTML = '<p id="a"></p><p id="b"></p><p id="c"></p><p id="d" class="w"></p>';
    expect(XConWidgets.activateWidget(Plain, find('#a'))).toBe(instanceAt('#a'));
    XConWidgets.activateWidget(Plain, { container: find('#b'), settings: { size: 2 } });
    XConWidgets.domManager.activateWidget(Plain, { $container: [find('#c')] });
    XConWidgets.activateWidget(Plain);
    expect([log, instanceAt('#b').xctx.settings]).toEqual([['+a', '+b', '+c', '+d'], { size: 2 }]);
  });

  test('registerWidget makes plain fields deeply reactive, with the change hook and an initMode', async () => {
    const changed = vi.fn();
    class Plain {
      count = 0;
      list: number[] = [];
      onWidgetPropertyChanged(...args) {
        changed(...args);
      }
    }
    XConWidgets.registerWidget('.w', Plain, { template: '{{ count }} {{ list.length }}' }, 'manual');
    const { host, widget } = await start();
    expect(host.textContent).toBe('');
    await Promise.all([widget.init(), widget.applyTemplate()]);
    widget.list.push(widget.count++);
    await nextTick();
    expect([host.textContent, changed.mock.calls]).toEqual(['1 1', [['count', 0, 1]]]);
  });
});

test('a widget that also has a tag is registered once', () => {
  defineElement(define('.w').Plain, 'plain-tag');
  expect(XConWidgets.getRegisteredWidgets().map(({ selector }) => selector)).toEqual(['.w']);
});
