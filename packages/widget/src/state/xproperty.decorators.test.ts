import { bind } from '@vitrine/template';
import { describe, expect, test, vi } from 'vitest';
import {
  adoptFields,
  inject,
  nextTick,
  triggerUpdate,
  watchEffect,
  Widget,
  xcomputed,
  xinject,
  xproperty,
  xsingleton,
} from '../index';
import { start, useCleanPage } from '../test-support/page';

const errors = useCleanPage();

test('fields and accessors are read at once, shown once in a microtask, and belong to one instance', async () => {
  const format = vi.fn((...values) => values.join());
  @Widget({ selector: '.w', template: '{{ format(field, stored, blank) }}' })
  class Board {
    @xproperty() field = 1;
    @xproperty() accessor stored = 2;
    @xproperty() blank?: number;
    format = format;
  }
  const { host, widget } = await start();
  Object.assign(widget, { field: 3, stored: 4, blank: 5 });
  expect([widget.field, widget.stored, host.textContent]).toEqual([3, 4, '1,2,']);
  await nextTick();
  expect([host.textContent, format.mock.calls.length]).toEqual(['3,4,5', 2]);
  expect(JSON.parse(JSON.stringify(widget))).toEqual({ field: 3, stored: 4, blank: 5 });
  expect([new Board().field, new Board().stored]).toEqual([1, 2]);
});

test('onWidgetPropertyChanged is called during each accepted write, and not for initialisers', async () => {
  const calls: unknown[] = [];
  class Base {
    @xproperty() count = 1;
    @xproperty() accessor stored = NaN;
    @xproperty() blank?: string;
  }
  @Widget({ selector: '.w' })
  class Board extends Base {
    override count = 2;
    onWidgetPropertyChanged(key, old, value) {
      calls.push([key, old, value, this[key]]);
    }
    onWidgetDataUpdated = () => calls.push('data');
  }
  const { widget } = await start(undefined, { widgets: [Board] });
  Object.assign(widget, { count: 2, stored: NaN });
  expect(calls).toEqual([]);
  Object.assign(widget, { count: 3, stored: 1, blank: 'a' });
  expect(calls).toEqual([
    ['count', 2, 3, 3],
    ['stored', NaN, 1, 1],
    ['blank', undefined, 'a', 'a'],
  ]);
});

test('hasChanged gets the new and the old value, and may drop a write or force one', async () => {
  @Widget({ selector: '.w', template: '{{ level }} {{ list.length }}' })
  class Gauge {
    @xproperty({ hasChanged: (value, old) => value - old >= 10 }) level = 5;
    @xproperty({ hasChanged: () => true }) list: number[] = [];
  }
  const { host, widget } = await start(undefined, { widgets: [Gauge] });
  widget.level = 14;
  expect(widget.level).toBe(5);
  widget.level = 15;
  widget.list.push(1);
  widget.list = widget.list.reverse();
  await nextTick();
  expect(host.textContent).toBe('15 1');
});

test('reflect mirrors each kind of value, under a dash-case or a given name', async () => {
  @Widget({ selector: '.w' })
  class Board {
    @xproperty({ reflect: true }) rowCount: any = 1;
    @xproperty({ reflect: true, attribute: 'aria-busy' }) accessor busy = false;
    @xproperty({ attribute: 'quiet' }) silent = 1;
  }
  const { host, widget } = await start(undefined, { widgets: [Board] });
  expect(host.outerHTML).toMatch(/class="w"( row-count="1"| aria-busy="false"){2}>/);
  const shown = [true, false, 0, null, [1], 'a'].map((value) => {
    widget.rowCount = value;
    return host.getAttribute('row-count');
  });
  expect(shown).toEqual(['', null, '0', null, '[1]', 'a']);
  widget.rowCount = { count: 1n };
  expect(errors.take()).toEqual([expect.stringContaining('<.w> reflect row-count')]);
});

test('triggerUpdate shows held-back writes, plain fields, and mutations in rows', async () => {
  @Widget({ selector: '.w', template: '{{ held }} {{ plain }} <i x:for="row in sorted">{{ row.name }}</i>' })
  class Board {
    @xproperty({ autoUpdate: false }) held = 1;
    @xproperty() rows = [{ name: 'a' }];
    plain = 1;
    @xcomputed() get sorted() {
      return this.rows.slice().reverse();
    }
  }
  const { host, widget } = await start(undefined, { widgets: [Board] });
  widget.held = widget.plain = 2;
  widget.rows[0].name = 'b';
  widget.rows.push({ name: 'c' });
  await nextTick();
  expect([widget.held, host.textContent]).toEqual([2, '1 1 a']);
  triggerUpdate(widget);
  await nextTick();
  expect(host.textContent).toBe('2 2 cb');
});

test("a service's fields and triggerUpdate reach the widgets that read them", async () => {
  @xsingleton({ providedIn: 'root' })
  class Store {
    @xproperty() rows = [{ name: 'a' }];
    @xcomputed() get same() {
      return this.rows;
    }
  }
  @Widget({ selector: '.w', template: '<i x:for="row in store.same">{{ row.name }}</i>' })
  class Board {
    @xinject(Store) store;
  }
  const { host } = await start(undefined, { widgets: [Board] });
  const store = inject(Store);
  store.rows = [{ name: 'b' }];
  await nextTick();
  expect(host.textContent).toBe('b');
  store.rows[0].name = 'c';
  triggerUpdate(store);
  await nextTick();
  expect(host.textContent).toBe('c');
});

test('deepWatch sees inside arrays, Maps and Sets, and bears dates, frozen objects, cycles and #private', async () => {
  class Secret {
    #value = 7;
    get value() {
      return this.#value;
    }
  }
  @Widget({
    selector: '.w',
    template: `{{ [data.list[0].n, data.map.get('a'), data.set.size, data.date.getTime(), data.frozen.inner.n, data.self.secret.value].join() }}`,
  })
  class Board {
    @xproperty({ deepWatch: true }) data: any = {
      list: [{ n: 1 }],
      map: new Map(),
      set: new Set(),
      date: new Date(5),
      frozen: Object.freeze({ inner: { n: 6 } }),
      secret: new Secret(),
    };
    onWidgetInit() {
      this.data.self = this.data;
      watchEffect(() => this.data.list.push({}));
    }
  }
  const { host, widget } = await start(undefined, { widgets: [Board] });
  widget.data.list[0].n = 2;
  widget.data.map.set('a', 3);
  widget.data.set.add(1);
  await nextTick();
  expect([host.textContent, widget.data.list.length]).toEqual(['2,3,1,5,6,7', 2]);
});

test('a subclass inherits fields, and changes nothing in its base', async () => {
  @Widget({ selector: '.base', template: '{{ shared }}' })
  class Base {
    @xproperty() shared = 1;
  }
  @Widget({ selector: '.w', template: '{{ shared }} {{ own }}' })
  class Derived extends Base {
    @xproperty({ reflect: true }) override shared = 2;
    @xproperty() own = 3;
  }
  const { host, widget } = await start('<p class="w"></p><p class="base"></p>', { widgets: [Derived] });
  widget.shared = widget.own = 4;
  await nextTick();
  expect([host.getAttribute('shared'), host.textContent]).toEqual(['4', '4 4']);
  expect(host.nextSibling.outerHTML).toBe('<p class="base">1</p>');
  expect('own' in new Base()).toBe(false);
});

describe('an undecorated class', () => {
  class User {
    @xproperty() name = 'Ada';
  }

  test.each([false, true])('works once it is in a reactive field (deepWatch: %s)', async (deepWatch) => {
    @Widget({ selector: '.w', template: '{{ user.name }}' })
    class Card {
      @xproperty({ deepWatch }) user = new User();
    }
    const { host, widget } = await start(undefined, { widgets: [Card] });
    for (const name of ['Bo', 'Cy']) {
      widget.user.name = name;
      await nextTick();
      expect(host.textContent).toBe(name);
      widget.user = new User();
      await nextTick();
    }
  });

  test('works when bound, and after adoptFields', async () => {
    const [bound, adopted] = [new User(), adoptFields(new User())];
    const view = bind(document.body, bound, { template: '{{ name }}' });
    const seen: string[] = [];
    const stop = watchEffect(() => seen.push(adopted.name));
    bound.name = adopted.name = 'Bo';
    await nextTick();
    expect([document.body.textContent, seen]).toEqual(['Bo', ['Ada', 'Bo']]);
    view.dispose();
    stop();
  });

  test('works when a widget holds it in an ordinary field', async () => {
    @Widget({ selector: '.w', template: '{{ user.name }}' })
    class Card {
      user = new User();
    }
    const { host, widget } = await start(undefined, { widgets: [Card] });
    widget.user.name = 'Bo';
    await nextTick();
    expect(host.textContent).toBe('Bo');
  });
});
