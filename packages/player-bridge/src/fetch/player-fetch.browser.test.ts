import { serve, usePage } from '@vitrine/test-kit';
import { describe, expect, it, onTestFinished } from 'vitest';

const latin = (text: string) => Buffer.from(text, 'latin1');
const xml = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>`;
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

// prettier-ignore
const files: [name: string, type: string, bytes: Buffer, text: string][] = [
  ['UTF-8 that says nothing', 'text/csv', Buffer.from('Käse 🧀'), 'Käse 🧀'],
  ['a UTF-8 mark, against the header', 'text/csv; charset=iso-8859-1', Buffer.from('\ufeffKäse'), 'Käse'],
  ['a UTF-16 mark', 'text/csv; charset=utf-8', utf16('\ufeffKäse'), 'Käse'],
  ['a big-endian mark', 'text/csv', utf16('\ufeffKäse').swap16(), 'Käse'],
  ['UTF-16 XML without a mark', 'text/xml', utf16('<?xml?>ä'), '<?xml?>ä'],
  ['the header', 'text/csv;Charset="Shift_JIS"', latin('\x93\xfa\x96\x7b'), '日本'],
  ['the header, against the declaration', 'text/xml; charset=utf-8', Buffer.from(`${xml('latin1')}ä`), `${xml('latin1')}ä`],
  ['the declaration', 'text/xml', latin(`${xml('windows-1251')}\xc4\xe0`), `${xml('windows-1251')}Да`],
  ['the declaration, where the header cannot be right', 'text/xml; charset=utf-8', latin(`${xml('iso-8859-2')}\xb3`), `${xml('iso-8859-2')}ł`],
  ['a declaration that cannot be right', 'text/xml', Buffer.from(`${xml('utf-16')}ä`), `${xml('utf-16')}ä`],
  ['an unknown charset', 'text/plain; charset=none', Buffer.from('ä'), 'ä'],
  ["a spreadsheet's export", 'text/csv', latin('K\xe4se;4,50 \x80'), 'Käse;4,50 €'],
  ['UTF-8 that is cut short', 'text/csv', Buffer.from('Käse ä').subarray(0, -1), 'Käse \ufffd'],
  ['nothing', 'text/plain', latin(''), ''],
];

const current = usePage(
  `import * as bridge from '@vitrine/player-bridge';
   Object.assign(window, bridge, { player: bridge.connectPlayer({ host: bridge.screenlyHost() }) });`,
  {
    routes: {
      '/file': (request, response) => {
        const [, type, bytes] = files[Number(request.url!.split('?')[1])];
        response.writeHead(200, { 'content-type': type }).end(bytes);
      },
      '/data.json': utf16('\ufeff["Käse"]'),
    },
  },
);

describe('player.fetch', () => {
  it('decodes text by what the file says of itself', async () => {
    const texts = await current.page.evaluate<string[]>(
      `Promise.all(${JSON.stringify(files.map((_, index) => `/file?${index}`))}.map(async (url) => (await player.fetch(url)).text()))`,
    );
    expect(files.map(([name], index) => [name, texts[index]])).toEqual(
      files.map(([name, , , text]) => [name, text]),
    );
  });

  it('gives a real response, whose clones and JSON are decoded too, and refuses an empty address', async () => {
    const seen = await current.page.evaluate(`(async () => {
      const response = await player.fetch(new URL('/data.json', location));
      return [response instanceof Response, await response.clone().text(), await response.json(),
        (await player.fetch('/missing')).status, await player.fetch('').catch(String)];
    })()`);
    expect(seen).toEqual([true, '["Käse"]', ['Käse'], 404, expect.stringContaining('the address is empty')]);
  });

  it("goes through Screenly's proxy, for another origin only", async () => {
    const feed = await serve({ '/news': 'direct' });
    const proxy = await serve({
      [`/${feed.url}/news`]: (request, response) =>
        response
          .writeHead(200, { 'access-control-allow-origin': '*' })
          .end(`${request.method} ${request.url}`),
    });
    onTestFinished(() => Promise.all([feed.close(), proxy.close()]).then());
    const read = (url: string, method = 'GET') =>
      current.page.evaluate(`player.fetch('${url}', { method: '${method}' }).then((r) => r.text(), String)`);
    expect(await read(`${feed.url}/news`)).toBe('TypeError: Failed to fetch');
    await current.page.evaluate(`window.screenly = { cors_proxy_url: '${proxy.url}' }`);
    expect(await read(`${feed.url}/news?a=b`, 'POST')).toBe(`POST /${feed.url}/news?a=b`);
    expect(await read('/data.json')).toBe('["Käse"]');
  });
});
