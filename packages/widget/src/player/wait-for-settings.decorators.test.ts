import { connectPlayer, defineSettings, thingsBoardHost } from '@vitrine/player-bridge';
import { simulatePlayer } from '@vitrine/player-bridge/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  defineElement,
  inject,
  nextTick,
  PLAYER,
  Prop,
  watch,
  watchEffect,
  Widget,
  XConBootstrap,
  xcomputed,
  xproperty,
} from '../index';
import { find, instanceAt, macrotask, start, useCleanPage } from '../test-support/page';

useCleanPage();

const settings = defineSettings({
  seconds: { type: 'number', default: 10 },
  feed: { type: 'url', default: '/default' },
});

function connect(config: object = { seconds: 2, feed: '/real' }) {
  const storage = new Map<string, string>();
  const simulator = simulatePlayer({ config, storage });
  const player = connectPlayer({ host: simulator.host, settings });
  onTestFinished(player.dispose);
  return { simulator, player, storage };
}

function catchWarnings() {
  const warnings: string[] = [];
  vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
  return warnings;
}

class Recorder {
  log: unknown[] = [];
  constructor(xctx) {
    this.log.push(xctx.settings.seconds);
  }
  onPlayerInit = () => this.log.push('init');
  onPlayerStart = () => this.log.push('start');
}

describe('waitForSettings', () => {
  test('starts the widgets at init, with real settings, and resolves then', async () => {
    const warnings = catchWarnings();
    @Widget({ selector: '.w', template: '{{ xctx.settings.seconds }}' })
    class Board extends Recorder {}
    const { simulator, player } = connect();
    const starting = start(undefined, { widgets: [Board], player, waitForSettings: true });
    expect(await Promise.race([starting, macrotask()])).toBeUndefined();
    expect(instanceAt('.w')).toBeUndefined();
    simulator.play();
    const { host, widget } = await starting;
    expect([host.textContent, widget.log, warnings]).toEqual(['2', [2, 'init', 'start'], []]);
  });

  test('does not wait if init has passed', async () => {
    @Widget({ selector: '.w' })
    class Board extends Recorder {}
    const { simulator, player } = connect();
    simulator.init();
    const { widget } = await start(undefined, { widgets: [Board], player, waitForSettings: true });
    expect(widget.log).toEqual([2, 'init']);
  });

  test('holds back auto-scan, scanDOM and custom elements too', async () => {
    @Widget({ selector: '.w' })
    class Board extends Recorder {}
    @Widget({ selector: 'held-tile', template: '' })
    class Tile extends Recorder {}
    const { simulator, player } = connect();
    const starting = start('<p class="w"></p><div></div>', { player, waitForSettings: true });
    defineElement(Tile);
    XConBootstrap.setupAutoScan();
    const shadow = find('div').attachShadow({ mode: 'open' });
    shadow.innerHTML = '<held-tile></held-tile><held-tile></held-tile>';
    const [kept, removed] = shadow.children;
    await XConBootstrap.scanDOM();
    removed.remove();
    const instances = () => [find('p'), kept, removed].map(XConBootstrap.getWidgetInstance) as any[];
    expect(instances()).toEqual([undefined, undefined, undefined]);
    simulator.init();
    await starting;
    expect(instances().map((widget) => widget?.log)).toEqual([[2, 'init'], [2, 'init'], undefined]);
    expect(instances()[0]).toBeInstanceOf(Board);
  });

  test("leaves the rest of a dashboard's page alone", async () => {
    @Widget({ selector: '.w' })
    class Board extends Recorder {}
    document.body.innerHTML = '<div id="tile"><p class="w"></p></div><div id="other"><b class="w"></b></div>';
    const self: any = { ctx: { $container: [find('#tile')], settings: { seconds: 3, feed: '' } } };
    const player = connectPlayer({ host: thingsBoardHost(self), settings });
    onTestFinished(player.dispose);
    const starting = XConBootstrap.run({ widgets: [Board], player, waitForSettings: true });
    await XConBootstrap.scanDOM(find('#other'));
    expect([instanceAt('p'), instanceAt('b').log]).toEqual([undefined, [undefined]]);
    self.onInit();
    await starting;
    expect(instanceAt('p').log).toEqual([3, 'init', 'start']);
  });

  test('explains a page that stays blank, and refuses to wait for no player', async () => {
    vi.useFakeTimers();
    const warnings = catchWarnings();
    void XConBootstrap.run({ player: connect().player, waitForSettings: true });
    await vi.advanceTimersByTimeAsync(60_000);
    expect(warnings).toEqual([expect.stringContaining('has not sent its settings')]);
    await expect(XConBootstrap.run({ waitForSettings: true })).rejects.toThrow('no player to wait for');
  });
});

describe('without waitForSettings', () => {
  async function warningsOf(Board, config?: object) {
    const warnings = catchWarnings();
    const { simulator, player } = connect(config);
    await start(undefined, { widgets: [Board], player });
    simulator.play();
    await macrotask();
    return warnings;
  }
  const aboutSeconds = [expect.stringMatching(/"seconds": it was read once before .* waitForSettings/)];

  test.each([
    ['xctx', (widget) => widget.xctx.settings.seconds],
    ['the player', (widget) => widget.player.settings.value.seconds],
    ['a computed value', (widget) => widget.period],
  ])('a setting that is read once from %s is reported, although the template follows it', async (_, read) => {
    @Widget({ selector: '.w', template: '{{ xctx.settings.seconds }} {{ xctx.settings.feed }}' })
    class Board {
      player = inject(PLAYER);
      @xcomputed() get period() {
        return this.player.settings.value.seconds;
      }
      async onWidgetInit() {
        await null;
        this.player.every(read(this) * 1000, () => {});
      }
    }
    expect(await warningsOf(Board)).toEqual(aboutSeconds);
  });

  test('so is one that a template shows from a kept copy', async () => {
    @Widget({ selector: '.w', template: '{{ kept.seconds }}' })
    class Board {
      kept = inject(PLAYER).settings.value;
    }
    expect(await warningsOf(Board)).toEqual(aboutSeconds);
  });

  test('one that turns out the same is not', async () => {
    @Widget({ selector: '.w' })
    class Board extends Recorder {}
    expect(await warningsOf(Board, { seconds: '10', feed: '/real' })).toEqual([]);
  });

  test('nor is one that is followed, in any way', async () => {
    @Widget({
      selector: '.w',
      template: '<p x:for="n in xctx.settings.seconds" x:if="xctx.settings.feed">{{ period }}</p>',
    })
    class Board {
      player = inject(PLAYER);
      @xcomputed() get period() {
        return this.player.settings.value.seconds;
      }
      onWidgetInit() {
        const read = () => this.player.settings.value.seconds;
        watchEffect(() => this.player.every(read() * 1000, () => {}));
        watch(read, () => read(), { immediate: true });
        this.player.settings.subscribe(({ seconds }) => seconds);
        this.player.resource(read, { key: () => this.player.settings.value.feed });
      }
    }
    expect(await warningsOf(Board)).toEqual([]);
  });
});

describe("a child's resource", () => {
  function defineFeeds(options: (child) => object = (child) => ({ key: () => child.url })) {
    const loads: string[] = [];
    @Widget({ selector: 'feed-list', template: '{{ url }}: {{ items.data }}' })
    class Child {
      @Prop() url = '/unset';
      items = inject(PLAYER).resource(() => (loads.push(this.url), `from ${this.url}`), options(this));
    }
    @Widget({ selector: '.w', template: '<feed-list x:prop:url="url || xctx.settings.feed"></feed-list>' })
    class Parent {
      @xproperty() url = '';
    }
    return { loads, widgets: [Parent, Child] };
  }

  test.each(['before', 'after'])('made %s init has its props in the first load', async (when) => {
    const { loads, widgets } = defineFeeds();
    const { simulator, player, storage } = connect();
    if (when === 'after') simulator.init();
    const { host } = await start(undefined, { widgets, player });
    if (when === 'before') simulator.init();
    await macrotask();
    expect([loads, [...storage.keys()]]).toEqual([['/real'], ['vitrine./real']]);
    expect(host.textContent).toBe('/real: from /real');
  });

  test('without a key, has them in the load for a new config', async () => {
    const { loads, widgets } = defineFeeds(() => ({}));
    const { simulator, player } = connect();
    await start(undefined, { widgets, player });
    for (const feed of ['/first', '/second']) {
      simulator.init({ feed });
      await macrotask();
    }
    expect(loads).toEqual(['/first', '/second']);
  });

  test("loads again when its key changes, and never shows the old key's value beside the new", async () => {
    const { loads, widgets } = defineFeeds();
    const { simulator, player } = connect();
    simulator.init();
    const { host, widget } = await start(undefined, { widgets, player });
    await macrotask();
    widget.url = '/other';
    await nextTick();
    expect(host.textContent).not.toContain('/real');
    await macrotask();
    expect([loads, host.textContent]).toEqual([['/real', '/other'], '/other: from /other']);
  });
});

test("a stand-in with only the first release's members still plays", async () => {
  @Widget({ selector: '.w' })
  class Board extends Recorder {
    player = inject(PLAYER);
    stop = this.player.every(1000, () => {});
  }
  const { simulator, player } = connect();
  const { phase, config, context, on, exit, every, after, whilePlaying, resource, dispose } = player;
  const standIn = { phase, config, context, on, exit, every, after, whilePlaying, resource, dispose };
  simulator.play();
  const { widget } = await start(undefined, {
    widgets: [Board],
    player: { ...standIn, settings: player.settings },
    waitForSettings: true,
  });
  expect(widget.log).toEqual([2, 'init', 'start']);
});
