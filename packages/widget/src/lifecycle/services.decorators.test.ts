import { expect, test, vi } from 'vitest';
import {
  createServiceToken,
  inject,
  nextTick,
  ServiceRegistry,
  watchEffect,
  Widget,
  XConBootstrap,
  xinject,
  xproperty,
  xscoped,
  xsingleton,
} from '../index';
import { find, instanceAt, macrotask, start, useCleanPage } from '../test-support/page';

const errors = useCleanPage();

test('run registers services and providers, and keeps instances when called again', async () => {
  const URL = createServiceToken<string>('URL');
  @xsingleton({ dependencies: [URL] })
  class Api {
    constructor(readonly url: string) {}
  }
  @Widget({ selector: '.w', template: '{{ api.url }} {{ api === named }}' })
  class Board {
    @xinject(Api) api;
    named = inject('api');
  }
  const config = {
    widgets: [Board],
    services: [{ service: Api, config: { token: 'api' } }],
    providers: [{ token: URL, useValue: '/a' }],
  };
  const { host, widget } = await start(undefined, config);
  expect(host.textContent).toBe('/a true');
  expect((await start(undefined, config)).widget.api).toBe(widget.api);
});

test('a widget has its own providers and scoped services, shares the first with those inside, and ends both', async () => {
  const log: string[] = [];
  class Form {
    onServiceDestroy = () => log.push('form');
  }
  @xscoped({ providedIn: 'root' })
  class Draft {
    onServiceDestroy = () => log.push('draft');
  }
  class Consumer {
    @xinject(Form) form;
    @xinject(Draft) draft;
  }
  @Widget({ selector: '.field' })
  class Field extends Consumer {}
  @Widget({ selector: '.w', template: '<i class="field"></i>', providers: [Form], encapsulation: 'shadow' })
  class Editor extends Consumer {
    onWidgetDestroy = () => log.push('editor');
  }
  const { host, widget } = await start('<div class="w"></div><p class="w"></p>', {
    widgets: [Editor, Field],
  });
  const field = XConBootstrap.getWidgetInstance(host.shadowRoot.firstChild);
  expect([
    field.form === widget.form,
    field.draft === widget.draft,
    instanceAt('p').form === widget.form,
  ]).toEqual([true, false, false]);
  XConBootstrap.destroyWidget(host);
  expect(log).toEqual(['draft', 'editor', 'draft', 'form']);
  expect(ServiceRegistry.getInstance().hasService(Form)).toBe(false);
});

test("a root service's watchers outlive the widget that first asked for it, and end with the service", async () => {
  const seen = vi.fn();
  @xsingleton({ providedIn: 'root' })
  class Store {
    @xproperty() count = 0;
    onServiceInit() {
      watchEffect(() => seen(this.count));
    }
    onServiceDestroy = () => Promise.reject(new Error('unsaved'));
  }
  @Widget({ selector: '.w', template: '{{ store.count }}' })
  class Board {
    @xinject(Store) store;
  }
  const { widget } = await start(undefined, { widgets: [Board] });
  XConBootstrap.destroyWidget(find('.w'));
  widget.store.count++;
  await nextTick();
  ServiceRegistry.getInstance().clear();
  widget.store.count++;
  await macrotask();
  expect([seen.mock.calls, errors.take()]).toEqual([[[0], [1]], ['unsaved']]);
});

test('a wrong provider fails its widget only', async () => {
  @Widget({ selector: '.w', providers: [undefined as any] })
  class Board {}
  await start(undefined, { widgets: [Board] });
  expect(errors.take()).toEqual([expect.stringMatching(/<\.w>.*circular import/)]);
});

test('a root service that cannot be made leaves no watcher behind', async () => {
  const seen: number[] = [];
  @xsingleton({ providedIn: 'root' })
  class Feed {
    onServiceInit() {
      watchEffect(() => void seen.push(widget.count));
      throw new Error('offline');
    }
  }
  @Widget({ selector: '.w' })
  class Board {
    @xinject(Feed) feed;
    @xproperty() count = 0;
  }
  const { widget } = await start(undefined, { widgets: [Board] });
  expect(() => widget.feed).toThrow('offline');
  widget.count++;
  await nextTick();
  expect(seen).toEqual([0]);
});
