import { describe, expect, test, vi } from 'vitest';
import {
  ComponentLogLevel,
  html,
  LoggerLogLevel,
  nextTick,
  Widget,
  XConBootstrap,
  XConWidgets,
  xproperty,
  type WidgetConfig,
} from './index';
import { deferred, find, instanceAt, start, useCleanPage } from './test-support/page';

const errors = useCleanPage();

function define(config: Partial<WidgetConfig>) {
  @Widget({ selector: '.w', ...config })
  class Board {
    @xproperty() rows = ['a', 'b'];
    onWidgetReady = vi.fn();
    onWidgetRendered = vi.fn();
  }
  return Board;
}

describe('registration', () => {
  test('only registers, and sets the global', () => {
    document.body.innerHTML = '<p class="w"></p>';
    const config = { widgetName: 'Menu', widgetDescription: 'Dishes', widgetVersion: '1.0.0' };
    const widgetClass = define(config);
    expect([window.XConWidgets, instanceAt('p')]).toEqual([XConWidgets, undefined]);
    expect([
      XConWidgets.isRegistered('.w'),
      XConWidgets.registry.isRegistered('.x'),
      XConWidgets.getWidgets(),
    ]).toEqual([true, false, ['.w']]);
    expect(XConWidgets.getRegisteredWidgets()).toEqual([XConWidgets.getWidgetBySelector('.w')]);
    expect(XConWidgets.getWidgetBySelector('.w')).toMatchObject({
      selector: '.w',
      widgetClass,
      config,
      initMode: 'auto',
    });
  });

  test.each(['', '  ', undefined, '..a', '[data-a'])('refuses the selector %j', (selector) => {
    expect(() => define({ selector })).toThrow(/@Widget _?Board: the selector ".*" is empty or invalid/);
    expect(XConWidgets.getWidgets()).toEqual([]);
  });

  test('refuses a taken selector and unknown modes', () => {
    expect(() => define({ encapsulation: 'scoped' as any })).toThrow('encapsulation "scoped"');
    expect(() => define({ initMode: 'lazy' as any })).toThrow('initMode "lazy"');
    define({});
    expect(() => define({})).toThrow(/"\.w" is taken by _?Board/);
  });

  test.each(['.a', '#b', '[data-c="d"]', 'my-board', 'i, body > .a'])(
    'takes the selector %j',
    async (selector) => {
      define({ selector, template: 'shown' });
      expect((await start('<my-board class="a" id="b" data-c="d"></my-board>')).host.textContent).toBe(
        'shown',
      );
    },
  );
});

describe('files', () => {
  const serve = (files: Record<string, string>) => {
    const fetch = vi.fn(async (url) => new Response(files[url], { status: url in files ? 200 : 404 }));
    vi.stubGlobal('fetch', fetch);
    return fetch;
  };

  test('are fetched once for the class, and styles come in order', async () => {
    const fetch = serve({ 'w.html': '{{ rows[0] }}', 'a.css': 'a{}', 'b.css': 'b{}' });
    define({ templateUrl: 'w.html', styles: ['i{}', 'p{}'], styleUrls: ['a.css', 'b.css'] });
    await start('<p class="w"></p><p class="w"></p>');
    expect([document.body.textContent, document.head.textContent]).toEqual(['aa', 'i{}\np{}\na{}\nb{}']);
    await start();
    expect([document.body.textContent, fetch.mock.calls.length]).toEqual(['a', 3]);
  });

  test('an inline template wins over templateUrl', async () => {
    const fetch = serve({});
    define({ template: 'inline', templateUrl: 'w.html' });
    expect([(await start()).host.textContent, fetch.mock.calls]).toEqual(['inline', []]);
  });

  test('a missing template names the URL and the status, and is tried again for the next widget', async () => {
    const files = {};
    serve(files);
    define({ templateUrl: 'w.html' });
    const { host, widget } = await start('<p class="w">placeholder</p>');
    expect([host.textContent, widget.onWidgetReady.mock.calls, widget.onWidgetRendered.mock.calls]).toEqual([
      'placeholder',
      [[false]],
      [],
    ]);
    expect(errors.take()).toEqual([
      expect.stringContaining('<.w> template: cannot load w.html (status 404)'),
    ]);
    files['w.html'] = 'back';
    expect((await start()).host.textContent).toBe('back');
  });

  test('a stylesheet that cannot load is reported, and the widget is shown without it', async () => {
    vi.stubGlobal('fetch', () => Promise.reject(new TypeError('offline')));
    define({ template: 'shown', styleUrls: ['a.css'] });
    expect((await start()).host.textContent).toBe('shown');
    expect(errors.take()).toEqual([expect.stringContaining('cannot load a.css (TypeError: offline)')]);
  });

  test.each(['resolve', 'reject'])('a widget destroyed before its files %s shows nothing', async (end) => {
    const response = deferred();
    vi.stubGlobal('fetch', () => response.promise);
    define({ templateUrl: 'w.html', styles: ['p{}'] });
    const starting = start();
    const widget = instanceAt('.w');
    XConBootstrap.destroyWidget(find('.w'));
    response[end](new Response('late'));
    await widget.applyTemplate();
    expect([(await starting).host.textContent, widget.onWidgetReady.mock.calls]).toEqual(['', []]);
    expect(errors.take()).toHaveLength(+(end === 'reject'));
  });
});

describe('without a template', () => {
  const markup =
    '<div class="w"><b x:text="rows.length">0</b> {{ rows }}<i x:for="row in rows" x:text="row"></i></div>';

  test("the server's nodes are kept, and {{ }} stays text unless asked for", async () => {
    define({});
    define({ selector: '.asked', interpolate: true });
    document.body.innerHTML = `${markup}<p class="asked">{{ rows[1] }}</p>`;
    const node = find('b');
    await XConBootstrap.run();
    expect([find('b') === node, document.body.textContent]).toEqual([true, '2 {{ rows }}abb']);
    XConBootstrap.destroyWidget(find('.w'));
    expect(find('b')).toBe(node);
  });

  test.each([undefined, '<i x:for="row in rows" x:text="row"></i>'])(
    'cached HTML does not double rows (template: %s)',
    async (template) => {
      define({ template });
      await start(markup);
      const { host, widget } = await start(document.body.innerHTML);
      expect(host.querySelectorAll('i')).toHaveLength(2);
      widget.rows = ['c'];
      await nextTick();
      expect(host.querySelectorAll('i')).toHaveLength(1);
    },
  );

  test('render() returns html, with handlers bound to the widget', async () => {
    @Widget({ selector: 'app-root' })
    class App {
      @xproperty() count = 0;
      add() {
        this.count++;
      }
      render() {
        return html`<button @click=${this.add}>${this.count}</button>`;
      }
    }
    await XConBootstrap.run({ rootWidget: App });
    const button = find('app-root button');
    button.click();
    await XConBootstrap.run({ rootWidget: App });
    await nextTick();
    expect([document.body.textContent, find('button') === button]).toEqual(['1', true]);
  });
});

describe('the logger', () => {
  const LEVELS = ['error', 'warn', 'info', 'debug', 'trace'] as const;
  async function logged(logger: WidgetConfig['logger'], levels: readonly string[] = LEVELS) {
    const lines: unknown[][] = [];
    for (const level of LEVELS)
      vi.spyOn(console, level).mockImplementation((...values) => lines.push([level, ...values]));
    define({ widgetName: 'Menu', logger });
    const { widget } = await start();
    for (const level of levels) widget.safeLog(level, '100%c', 1);
    return lines;
  }

  test.each([
    [undefined, 3],
    [{ enabled: false }, 0],
    [{ level: LoggerLogLevel.ERROR }, 1],
    [{ level: LoggerLogLevel.TRACE, componentLogLevel: ComponentLogLevel.BASIC }, 5],
  ])('%j shows %i levels', async (logger, count) => {
    expect(await logged(logger)).toEqual(
      LEVELS.slice(0, count).map((level) => [level, '[Menu]', '100%c', 1]),
    );
  });

  test('a prefix labels the log, as text', async () => {
    expect(await logged({ prefix: '5%off' }, ['info'])).toEqual([['info', '[5%%off]', '100%c', 1]]);
  });

  test('adds a timestamp and colour', async () => {
    expect(await logged({ timestamp: true, colors: true }, ['info'])).toEqual([
      ['info', expect.stringMatching(/^%c\d{4}-.*Z \[Menu]$/), expect.stringContaining('color'), '100%c', 1],
    ]);
  });

  test('DETAILED logs the lifecycle', async () => {
    const lines = await logged(
      { level: LoggerLogLevel.DEBUG, componentLogLevel: ComponentLogLevel.DETAILED },
      [],
    );
    expect(lines.map((line) => line[2])).toEqual(['onWidgetInit', 'onWidgetReady', 'onWidgetRendered']);
  });
});

test.each([false, 0, '', null])('a field named like a built-in member keeps the value %j', async (value) => {
  @Widget({ selector: '.w' })
  class Board {
    init = value;
  }
  expect((await start(undefined, { widgets: [Board] })).widget.init).toBe(value);
});
