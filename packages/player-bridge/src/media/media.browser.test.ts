import { serve, usePage } from '@vitrine/test-kit';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';

const current = usePage(`
  import { connectPlayer, defineSettings } from '@vitrine/player-bridge';
  import { createScope, signal, watchEffect } from '@vitrine/reactivity';

  const live = new Set();
  const { createObjectURL, revokeObjectURL } = URL;
  URL.createObjectURL = (blob) => { const url = createObjectURL(blob); live.add(url); return url; };
  URL.revokeObjectURL = (url) => (live.delete(url), revokeObjectURL(url));
  const warnings = [];
  console.warn = (text) => warnings.push(text);

  const player = connectPlayer({ mediaBudget: 3500, settings: defineSettings({ apiKey: { type: 'secret' } }) });
  init_widget({ apiKey: 'hunter2' });
  start_widget();
  const settled = (address) => new Promise((resolve) => address.subscribe((value) => value && resolve(value)));
  const contentOf = async (address) => address.startsWith('blob:') ? (await (await fetch(address)).text()).trim() : address;
  /** What a slide shows of a file, before the slide ends. */
  async function show(url) {
    const slide = createScope();
    const content = await contentOf(await settled(slide.run(() => player.media(url))));
    slide.dispose();
    return content;
  }
  const kept = () => new Promise((resolve) => {
    indexedDB.open('vitrine').onsuccess = ({ target: { result } }) => {
      result.transaction('media').objectStore('media').getAllKeys().onsuccess = ({ target }) => resolve(target.result);
    };
  });
  Object.assign(window, { player, live, warnings, show, kept, contentOf, createScope, signal, watchEffect });`);

let site: { url: string; mode: string; version: number; requests: number; finish(): void };

beforeEach(async () => {
  const answer = (request, response) => {
    const name = request.url.slice(1).split('?')[0];
    site.requests++;
    if (site.mode === 'offline') return request.socket.destroy();
    if (site.mode !== 'no CORS') response.setHeader('access-control-allow-origin', '*');
    response.setHeader('cache-control', 'no-store');
    response.setHeader('content-type', site.mode === 'portal' ? 'text/html' : 'image/png');
    response.statusCode = site.mode === 'missing' ? 404 : 200;
    site.finish = () => response.end(`${name} ${site.version}`.padEnd(name === 'huge' ? 4000 : 1000));
    if (site.mode !== 'slow') site.finish();
  };
  const server = await serve(
    Object.fromEntries(['a', 'b', 'c', 'd', 'huge'].map((name) => [`/${name}`, answer])),
  );
  site = { url: server.url, mode: 'online', version: 1, requests: 0, finish() {} };
  onTestFinished(server.close);
});

const run = (code: string) => current.page.evaluate<any>(code.replaceAll('~', site.url));
const poll = (code: string) => expect.poll(() => run(code), { timeout: 20_000 });
async function restart(mode: string) {
  site.mode = mode;
  await current.page.reload();
}

describe('player.media', () => {
  it('opens nothing until it is called, and passes on what is on the device already', async () => {
    const addresses = `['', null, ' ', 'data:image/png,x'].map((url) => player.media(url).value)`;
    expect(await run(addresses)).toEqual(['', '', '', 'data:image/png,x']);
    expect(await run('indexedDB.databases()')).toEqual([]);
  });

  it.each(['offline', 'portal', 'missing'])('shows a kept file when the server is %s', async (mode) => {
    expect(await run(`Promise.all([show('~/a'), show('~/a')])`)).toEqual(['a 1', 'a 1']);
    expect(site.requests).toBe(1);
    site.version++;
    for (let boot = 0; boot < 2; boot++) {
      site.requests = 0;
      await restart(mode);
      expect(await run(`show('~/a')`)).toBe('a 1');
      await expect.poll(() => site.requests).toBeGreaterThan(0);
    }
    expect(await run('warnings')).toEqual([]);
  });

  it('keeps a file that is named but not yet read, without an object URL or its secret', async () => {
    await run(`void player.media('~/a?key=hunter2#t=5')`);
    await poll('kept()').toEqual([expect.stringMatching(/\/a\?key=«\w+»$/)]);
    expect(await run('live.size')).toBe(0);
    await restart('offline');
    await run(`void (window.address = player.media('~/a?key=hunter2#t=5'))`);
    await poll('address.value').toMatch(/^blob:.*#t=5$/);
  });

  it('takes up a file that has changed at the same address, and only then', async () => {
    await run(`show('~/a')`);
    await restart('online');
    await run(
      `window.seen = []; player.media('~/a').subscribe((address) => address && seen.push(address)); 0`,
    );
    await expect.poll(() => site.requests).toBe(2);
    await run(`show('~/b')`);
    expect(await run('seen.length')).toBe(1);
    site.version++;
    await run('{ const { now } = Date; Date.now = () => now() + 7.2e6; stop_widget(); start_widget(); }');
    await poll('seen.length').toBe(2);
    expect(await run('Promise.all([contentOf(seen[1]), live.size])')).toEqual(['a 2', 1]);
  });

  it('keeps to its budget, and the file that was used least recently leaves', async () => {
    for (const name of 'abcad') await run(`show('~/${name}')`);
    expect(await run('kept()')).toEqual([...'acd'].map((name) => `${site.url}/${name}`));
    expect(await run(`show('~/b')`)).toBe('b 1');
  });

  it('lets no file that is on screen make room, and says so', async () => {
    await run(`window.addresses = [...'abc'].map((name) => player.media('~/' + name)); 0`);
    await poll('Promise.all(addresses.map(({ value }) => contentOf(value)))').toEqual(['a 1', 'b 1', 'c 1']);
    expect(await run(`show('~/d')`)).toBe(`${site.url}/d`);
    expect(await run('warnings')).toEqual([expect.stringContaining('do not fit in the budget of 3500')]);
  });

  it.each([
    ['no CORS', 'a', /allows CORS/],
    ['portal', 'a', /a web page came back/],
    ['online', 'huge', /4000 bytes are more than the mediaBudget of 3500/],
  ])('shows from the network what it cannot keep, and says so once: %s', async (mode, name, cause) => {
    site.mode = mode;
    for (const query of ['hunter2', 'hunter2', 'other']) {
      expect(await run(`show('~/${name}?${query}')`)).toBe(`${site.url}/${name}?${query}`);
    }
    expect(await run('warnings')).toEqual([expect.stringMatching(cause)]);
    expect(await run('warnings[0]')).toContain('?••• cannot be kept');
  });

  it('shows a slow file from the network meanwhile, and fetches a missing one when the network returns', async () => {
    site.mode = 'slow';
    await run(`for (const name of 'ab') window[name] = () => player.media('~/' + name).value; 0`);
    await poll('a()').toBe(`${site.url}/a`);
    site.finish();
    await poll('contentOf(a())').toBe('a 1');
    site.mode = 'offline';
    await poll('b()').toBe(`${site.url}/b`);
    site.mode = 'online';
    await run(`dispatchEvent(new Event('online'))`);
    await poll('contentOf(b())').toBe('b 1');
  });

  it('ends an object URL with its last owner, or with the player', async () => {
    await run(`window.owners = [createScope(), createScope()];
      window.addresses = owners.map((owner) => owner.run(() => player.media('~/a'))); 0`);
    await poll('addresses.map((address) => address.value)').toEqual(
      Array(2).fill(expect.stringMatching(/^blob:/)),
    );
    await run('owners[0].dispose()');
    expect(await run('contentOf(addresses[1].value)')).toBe('a 1');
    await run('owners[1].dispose()');
    expect(await run('[live.size, addresses[1].value]')).toEqual([0, `${site.url}/a`]);
    await poll(`player.media('~/a').value`).toMatch(/^blob:/);
    expect(await run('player.dispose(), live.size')).toBe(0);
  });

  it('lets a caller go on using an address that it has stopped following, but not collect them', async () => {
    await run(`window.once = (url) => new Promise((resolve) => {
      const stop = player.media(url).subscribe((address) => address && (stop(), setTimeout(resolve, 0, address)));
    }); 0`);
    expect(await run(`once('~/a').then(contentOf)`)).toBe('a 1');
    await run(`(async () => { for (let turn = 0; turn < 20; turn++) await once('~/b?' + turn); })()`);
    expect(await run('[live.size, warnings]')).toEqual([16, []]);
  });

  it('holds one object URL for a slideshow whose owner never ends', async () => {
    await run(
      `window.slide = signal('a'); watchEffect(() => (window.shown = player.media('~/' + slide.value).value)); 0`,
    );
    for (const name of 'abcab') {
      await run(`slide.value = '${name}'`);
      await poll('contentOf(shown)').toBe(`${name} 1`);
      expect(await run('live.size')).toBe(1);
    }
    expect(site.requests).toBe(3);
  });
});
