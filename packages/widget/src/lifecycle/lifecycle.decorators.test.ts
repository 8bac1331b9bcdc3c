import { expect, test, vi } from 'vitest';
import { nextTick, onCleanup, watchEffect, Widget, WidgetBase, XConBootstrap, xproperty } from '../index';
import { deferred, find, instanceAt, macrotask, start, useCleanPage } from '../test-support/page';

const errors = useCleanPage();

class Recorder extends WidgetBase {
  log: string[] = [];
  loading = deferred();
  @xproperty() text = 'first';
  note(step) {
    this.log.push(`${step}: ${this.xctx.container.textContent}`);
  }
  async onWidgetInit() {
    this.note('init');
    this.text = (await this.loading.promise) as string;
  }
  onWidgetReady(templateReady) {
    this.note(`ready ${templateReady}`);
  }
  onWidgetRendered(host) {
    this.note(`rendered ${host.className}`);
  }
  onWidgetDestroy() {
    this.note('destroy');
  }
}

test('the template is bound while init is pending, and ready sees what init wrote', async () => {
  @Widget({ selector: '.w', template: '{{ text }}' })
  class Board extends Recorder {
    constructor(xctx) {
      super();
      this.log.push(`constructor ${xctx === this.xctx}`);
    }
  }
  const starting = start(undefined, { widgets: [Board] });
  expect(find('.w').textContent).toBe('first');
  await macrotask();
  instanceAt('.w').loading.resolve('loaded');
  const { host, widget } = await starting;
  expect([XConBootstrap.destroyWidget(host), XConBootstrap.destroyWidget(host)]).toEqual([true, false]);
  expect(widget.log).toEqual([
    'constructor true',
    'init: ',
    'ready true: loaded',
    'rendered w: loaded',
    'destroy: loaded',
  ]);
  expect([host.innerHTML, instanceAt('.w')]).toEqual(['', undefined]);
});

test.each(['throws', 'rejects'])(
  'an init that %s goes to the error hook, with the template live',
  async (how) => {
    const failure = new Error('offline');
    @Widget({ selector: '.w', template: '{{ text }}' })
    class Board extends Recorder {
      override onWidgetInit() {
        if (how === 'throws') throw failure;
        return Promise.reject(failure);
      }
      onWidgetInitializationError(error) {
        this.note(error === failure);
        this.text = error.message;
      }
    }
    const { host, widget } = await start(undefined, { widgets: [Board] });
    expect([widget.log, host.textContent]).toEqual([['true: first'], 'offline']);
  },
);

test.each(['resolve', 'reject'])(
  'after destroy no hook runs when init goes on to %s, and run does not wait',
  async (end) => {
    @Widget({ selector: '.w', template: '{{ text }}' })
    class Board extends Recorder {
      onWidgetInitializationError = () => this.note('error');
      onWidgetPropertyChanged = () => this.note('changed');
    }
    const starting = start(undefined, { widgets: [Board] });
    const widget = instanceAt('.w');
    XConBootstrap.destroyWidget(find('.w'));
    await starting;
    widget.loading[end]('late');
    await macrotask();
    expect(widget.log).toEqual(['init: ', 'destroy: first']);
  },
);

test.each(['throws', 'rejects'])('every hook that %s is reported, and the next still runs', async (how) => {
  const hooks = [
    'Ready',
    'Rendered',
    'PropertyChanged',
    'DataUpdated',
    'Resize',
    'EditModeChanged',
    'MobileModeChanged',
    'Destroy',
  ].map((name) => `onWidget${name}`);
  @Widget({ selector: '.w', template: '' })
  class Board {
    @xproperty() count = 0;
  }
  for (const hook of hooks) {
    Board.prototype[hook] = () => {
      if (how === 'throws') throw new Error('broken');
      return Promise.reject(new Error('broken'));
    };
  }
  const { host, widget } = await start();
  widget.count++;
  XConBootstrap.updateContext(host, { data: [], width: 9, isEdit: true, isMobile: true });
  XConBootstrap.destroyWidget(host);
  await macrotask();
  expect(errors.take()).toEqual(hooks.map((hook) => `[vitrine] <.w> ${hook}: broken`));
});

test("one widget's failure neither rejects run nor stops the others", async () => {
  @Widget({ selector: '.w', template: 'shown' })
  class Board {
    constructor({ container }) {
      if (container.id) throw new Error('no');
    }
  }
  await start('<p class="w" id="bad">old </p><p class="w"></p>', { widgets: [Board] });
  await XConBootstrap.run();
  expect([document.body.textContent, errors.take()]).toEqual([
    'old shown',
    ['[vitrine] <.w> constructor: no'],
  ]);
});

test.each([
  ['init', 'applyTemplate'],
  ['applyTemplate', 'init'],
])('a manual widget waits for %s and %s, each of which works once', async (first, second) => {
  @Widget({ selector: '.w', template: '{{ text }}', initMode: 'manual' })
  class Board extends Recorder {
    override async onWidgetInit() {
      this.log.push('init');
    }
  }
  const { host, widget } = await start(undefined, { widgets: [Board] });
  expect([widget.log, host.textContent]).toEqual([[], '']);
  await widget[first]();
  expect([widget.log, host.textContent]).toEqual(first === 'init' ? [['init'], ''] : [[], 'first']);
  for (const step of [second, first, second]) await widget[step]();
  expect(widget.log).toEqual(['init', 'ready true: first', 'rendered w: first']);
});

test("run's initMode overrides the decorator's, and init may await applyTemplate", async () => {
  @Widget({ selector: '.w', template: '{{ text }}', initMode: 'manual' })
  class Board extends Recorder {
    override async onWidgetInit() {
      await this.init();
      await this.applyTemplate();
    }
  }
  const { widget } = await start(undefined, { widgets: [{ widget: Board, initMode: 'auto' }] });
  expect(widget.log).toEqual(['ready true: first', 'rendered w: first']);
  expect(() => new Board().init()).toThrow('not started yet');
});

test('the members need no base class, yield to the own ones, and survive a field declared for its type', async () => {
  @Widget({ selector: '.w', template: 'shown' })
  class Board {
    xctx!: unknown;
    safeLog!: unknown;
    init() {
      return 'own';
    }
  }
  const { host, widget } = await start(undefined, { widgets: [Board] });
  expect([widget.xctx.container, typeof widget.safeLog, widget.init(), host.textContent]).toEqual([
    host,
    'function',
    'own',
    'shown',
  ]);
});

test('watchers and clean-ups made in the constructor or a hook end with the widget', async () => {
  const [seen, cleanup] = [vi.fn(), vi.fn()];
  @Widget({ selector: '.w' })
  class Board {
    @xproperty() count = 0;
    constructor() {
      onCleanup(cleanup);
    }
    onWidgetReady() {
      watchEffect(() => seen(this.count));
    }
  }
  const { host, widget } = await start(undefined, { widgets: [Board] });
  widget.count++;
  await nextTick();
  XConBootstrap.destroyWidget(host);
  widget.count++;
  await nextTick();
  expect([seen.mock.calls, cleanup.mock.calls.length]).toEqual([[[0], [1]], 1]);
});

test('onWidgetRendered finds what onWidgetReady has switched on', async () => {
  @Widget({ selector: '.w', template: '<canvas x:if="on" x:ref="canvas"></canvas>' })
  class Chart {
    @xproperty() on = false;
    canvas = null;
    found: unknown[] = [];
    onWidgetReady() {
      this.on = true;
    }
    onWidgetRendered(host) {
      this.found = [host.querySelector('canvas'), this.canvas];
    }
  }
  const { host, widget } = await start(undefined, { widgets: [Chart] });
  expect(widget.found).toEqual([host.firstElementChild, expect.any(HTMLCanvasElement)]);
});
