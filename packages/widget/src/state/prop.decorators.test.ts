import { expect, test, vi } from 'vitest';
import { nextTick, Prop, Watch, Widget, XConBootstrap, xevent, xproperty, xsingleton } from '../index';
import { find, instanceAt, macrotask, start, useCleanPage } from '../test-support/page';

const errors = useCleanPage();

function defineBoard() {
  @Widget({ selector: '.w', template: '{{ maxRows }}' })
  class Board {
    @Prop() label = 'none';
    @Prop() maxRows = 10;
    @Prop() accessor isOpen = true;
    @Prop({ type: Number, attribute: 'data-n' }) typed?: number;
    @Prop() untyped?: unknown;
    @Prop() items: unknown = [];
    atInit;
    onWidgetInit() {
      this.atInit = [this.label, this.maxRows, this.isOpen, this.typed, this.untyped, this.items];
    }
  }
  return Board;
}

test('attributes are converted, and in place before onWidgetInit', async () => {
  defineBoard();
  const { widget } = await start(
    '<p class="w" label="7" max-rows=" 24 " is-open="false" data-n="0" untyped="1" items="[1]"></p><i class="w"></i>',
  );
  expect(widget.atInit).toEqual(['7', 24, false, 0, '1', [1]]);
  expect(instanceAt('i').atInit).toEqual(['none', 10, true, undefined, undefined, []]);
});

test('a prop follows its attribute, also when that is removed', async () => {
  defineBoard();
  const { host, widget } = await start('<p class="w" is-open></p>');
  host.setAttribute('max-rows', '3');
  host.removeAttribute('is-open');
  await macrotask();
  expect([host.textContent, widget.isOpen]).toEqual(['3', false]);
  host.removeAttribute('max-rows');
  expect(host.maxRows).toBe(10);
});

test('a value that cannot be converted is reported, and the old one stays', async () => {
  defineBoard();
  const { widget } = await start('<p class="w" max-rows="1,5" data-n="" items="a"></p>');
  expect([widget.maxRows, widget.typed, widget.items]).toEqual([10, undefined, []]);
  expect(errors.take().sort()).toEqual([
    expect.stringContaining('@Prop items: "a" is not JSON'),
    expect.stringContaining('@Prop maxRows: "1,5" is not a number'),
    expect.stringContaining('@Prop typed: "" is not a number'),
  ]);
});

test("the element's property works before and after start, and passes to the next widget", async () => {
  defineBoard();
  const items = [{}];
  document.body.innerHTML = '<p class="w" max-rows="1"></p>';
  const host = Object.assign(find('p'), { items, maxRows: 2 });
  await XConBootstrap.run();
  expect([instanceAt('p').items === items, host.items === items, host.label, host.textContent]).toEqual([
    true,
    true,
    'none',
    '2',
  ]);
  host.setAttribute('max-rows', '3');
  host.maxRows = '4';
  await macrotask();
  expect([host.maxRows, host.textContent]).toEqual([4, '4']);
  XConBootstrap.destroyWidget(host);
  expect('label' in host).toBe(false);
  await XConBootstrap.run();
  expect(host.items).toBe(items);
});

test('a prop is read-only from inside unless mutable, and reflects under either spelling', async () => {
  @Widget({ selector: '.w' })
  class Board {
    @Prop() fixed = 1;
    @Prop({ mutable: true, reflect: true }) pageSize = 1;
    @Prop({ reflectToAttr: true }) open = true;
    @Prop({ reflect: true }) list = [1];
  }
  const { host, widget } = await start(undefined, { widgets: [Board] });
  const list = [2];
  expect(host.getAttribute('open')).toBe('');
  widget.fixed = widget.pageSize = 2;
  Object.assign(host, { open: false, list });
  await macrotask();
  expect([host.fixed, host.pageSize, host.getAttribute('page-size'), host.hasAttribute('open')]).toEqual([
    1,
    2,
    '2',
    false,
  ]);
  expect(widget.list).toBe(list);
  expect(errors.take()).toEqual([expect.stringMatching(/Board.fixed: it is read-only.*mutable/)]);
});

test('@Watch gets the new and the old value of each later change, and what it throws is reported', async () => {
  const calls: unknown[] = [];
  class Base {
    @Prop() size = 1;
    @xproperty() state = 'a';
    @Watch('size') @Watch('state') record(value, old) {
      calls.push([value, old]);
    }
  }
  @Widget({ selector: '.w' })
  class Board extends Base {
    @Watch('size') check(value) {
      if (value < 0) throw new Error('must be positive');
    }
    @Watch('sise') misspelt() {}
  }
  const { host, widget } = await start('<p class="w" size="2"></p>', { widgets: [Board] });
  host.size = -1;
  widget.state = 'b';
  expect([widget.size, calls]).toEqual([
    -1,
    [
      [-1, 2],
      ['b', 'a'],
    ],
  ]);
  expect(errors.take()).toEqual([
    expect.stringContaining('"sise" is not a @Prop'),
    expect.stringMatching(/@Watch\('size'\) _?Board.check: must be positive/),
  ]);
});

test("@Watch works in a service, also for a write from a widget's constructor", async () => {
  const seen = vi.fn();
  @xsingleton()
  class Store {
    @xproperty() count = 0;
    @Watch('count') changed(value, old) {
      seen(value, old);
    }
  }
  const store = new Store();
  @Widget({ selector: '.w' })
  class Board {
    position = store.count++;
  }
  await start(undefined, { widgets: [Board] });
  expect(seen.mock.calls).toEqual([[1, 0]]);
});

test.each(['in a template', 'in place'])('a parent passes data down and hears events, %s', async (where) => {
  @Widget({
    selector: '.child',
    template: '<button x:on:click="picked.emit(menuItem)">{{ menuItem.name }} {{ size + 1 }}</button>',
  })
  class Child {
    @Prop() menuItem: any;
    @Prop() size = 0;
    @xevent() picked;
    @xevent({ name: 'will-close', bubbles: false }) accessor closing;
    atInit;
    onWidgetInit() {
      this.atInit = [this.menuItem.name, this.size];
    }
  }
  const markup =
    '<p class="child" x:prop:menuItem="item" x:attr:size="size" x:on:picked="heard = $event.detail" x:on:will-close.prevent="size++"></p>';
  @Widget({ selector: '.w', template: where === 'in place' ? undefined : markup })
  class Parent {
    @xproperty() item = { name: 'tea' };
    @xproperty() size = 1;
    heard = null;
  }
  const { host, widget } = await start(`<div class="w">${markup}</div>`, { widgets: [Parent, Child] });
  const child = instanceAt('.child');
  expect(child.atInit).toEqual(['tea', 1]);
  widget.item = { name: 'pie' };
  expect(child.closing.emit().defaultPrevented).toBe(true);
  await nextTick();
  expect(host.textContent).toBe('pie 3');
  find('button').click();
  expect(widget.heard).toBe(widget.item);
});
