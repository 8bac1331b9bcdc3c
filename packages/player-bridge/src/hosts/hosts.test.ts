import { watchEffect } from '@vitrine/reactivity';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { browserHost, screenlyHost, signageOSHost, withPreview, xiboHost, yodeckHost } from '../index';
import { catchErrors, catchWarnings, connect, fail, listen, useFakeTime } from '../test-support/setup';

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

beforeEach(useFakeTime);
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  history.replaceState(null, '', '/');
});

function setHidden(hidden: boolean) {
  vi.spyOn(document, 'hidden', 'get').mockReturnValue(hidden);
  document.dispatchEvent(new Event('visibilitychange'));
}

/** Returns the function that ends the parsing of the document. */
function holdDocument() {
  vi.spyOn(document, 'readyState', 'get').mockReturnValue('loading');
  return () => document.dispatchEvent(new Event('DOMContentLoaded'));
}

describe('the browser host', () => {
  it('preloads while hidden and plays while visible', async () => {
    setHidden(true);
    const heard = listen(connect({ host: browserHost() }));
    await pass();
    expect(heard).toEqual(['init']);
    for (const hidden of [false, true, false]) setHidden(hidden);
    expect(heard.join(' ')).toBe('init show start hide stop show start');
  });

  it('reads the query string, and waits for the document', async () => {
    history.replaceState(null, '', '?preview&title=Caf%C3%A9+100%&line=a&line=b&__proto__=x&__proto__=y');
    const parsed = holdDocument();
    const player = connect({ host: withPreview(yodeckHost()) });
    setHidden(false);
    await pass(1000);
    expect(player.phase.value).toBe('loading');
    parsed();
    expect(player.phase.value).toBe('playing');
    expect(player.config.value).toStrictEqual({ title: 'Café 100%', line: ['a', 'b'] });
  });

  it('never stands in for a slow player', async () => {
    history.replaceState(null, '', '?title=Lunch');
    const player = connect({ host: withPreview(yodeckHost()) });
    setHidden(false);
    await pass(3_600_000);
    expect(player.phase.value).toBe('loading');
    (globalThis as any).init_widget({ title: 'Dinner' });
    expect([player.phase.value, player.config.value]).toEqual(['preloaded', { title: 'Dinner' }]);
  });
});

describe('the Xibo host', () => {
  function stubXibo(visible: boolean, extra = {}) {
    const queue: (() => void)[] = [];
    const control = {
      checkVisible: () => visible,
      addToQueue: (action) => queue.push(action),
      setVisible: () => queue.splice(0).forEach((action) => action()),
      expireNow: vi.fn(),
      ...extra,
    };
    vi.stubGlobal('xiboIC', control);
    return control;
  }

  it('waits for the queue when preloaded, and exits through expireNow', async () => {
    const xibo = stubXibo(false);
    const player = connect({ host: xiboHost({ a: 1 }) });
    player.exit();
    await pass(60_000);
    expect([player.phase.value, player.config.value]).toEqual(['preloaded', { a: 1 }]);
    expect(xibo.expireNow).not.toHaveBeenCalled();
    xibo.setVisible();
    expect(player.phase.value).toBe('playing');
    expect(xibo.expireNow).toHaveBeenCalledOnce();
  });

  it("keeps its config in Xibo's own preview", async () => {
    stubXibo(true);
    history.replaceState(null, '', '/?preview=1&jwt=abc');
    const player = connect({ host: withPreview(xiboHost({ a: 1 })) });
    await pass();
    expect(player.config.value).toEqual({ a: 1 });
  });

  it.each([
    ['/?xiboICTargetId=12', '{"id":12}', []],
    ['/', '{}', [expect.stringContaining('has not said which widget this is')]],
  ])('asks the player itself to exit at %s, where there is no library', async (address, body, expected) => {
    const [warnings] = [catchWarnings(), catchErrors()];
    vi.stubGlobal('fetch', vi.fn().mockResolvedValue({ ok: true }));
    history.replaceState(null, '', address);
    connect({ host: xiboHost() }).exit();
    await pass();
    expect(fetch).toHaveBeenCalledWith('/duration/expire', expect.objectContaining({ method: 'POST', body }));
    expect(warnings).toEqual(expected);
  });

  it('does not miss a queue that runs before the document is parsed', () => {
    const [xibo, parsed] = [stubXibo(false), holdDocument()];
    const player = connect({ host: xiboHost() });
    xibo.setVisible();
    parsed();
    expect(player.phase.value).toBe('playing');
  });

  it('plays at once when visible, finds a script that follows ours, and knows the editor', () => {
    const parsed = holdDocument();
    const player = connect({ host: xiboHost() });
    stubXibo(true, { checkIsEditor: () => true });
    parsed();
    expect([player.phase.value, player.context.value]).toEqual(['playing', { isEdit: true }]);
  });
});

describe('the Screenly host', () => {
  it('signals once, after the settings have been rendered, then plays', async () => {
    const log: unknown[] = [];
    vi.stubGlobal('screenly', {
      settings: { title: 'Lunch' },
      signalReadyForRendering: () => log.push('ready'),
    });
    const player = connect({ host: screenlyHost() });
    watchEffect(() => void log.push(player.settings.value.title));
    player.on('start', () => log.push('start'));
    await pass(60_000);
    expect(log).toEqual([undefined, 'Lunch', 'ready', 'start']);
  });

  it('signals although the widget fails, but not after dispose', async () => {
    catchErrors();
    const signalReadyForRendering = vi.fn();
    vi.stubGlobal('screenly', { settings: {}, signalReadyForRendering });
    connect({ host: screenlyHost() }).on('init', () => fail('broken'));
    connect({ host: screenlyHost() }).dispose();
    await pass(1);
    expect(signalReadyForRendering).toHaveBeenCalledOnce();
  });
});

describe('a host whose SDK is missing', () => {
  it.each([
    ['xiboIC', xiboHost],
    ['sos', signageOSHost],
    ['screenly', screenlyHost],
  ])('reports %s and plays', async (name, makeHost) => {
    const [errors] = [catchErrors(), catchWarnings()];
    vi.stubGlobal('fetch', vi.fn().mockResolvedValue({ ok: true }));
    const player = connect({ host: makeHost() });
    const heard = listen(player);
    player.exit();
    await pass(1);
    expect(errors).toEqual([expect.stringContaining(`${name} is not defined`)]);
    expect(heard).toEqual(['init', 'show', 'start']);
  });
});
