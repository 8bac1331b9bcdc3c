import { createServer, request, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { createServer as createViteServer } from 'vite';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { createProject } from '../../test-support/project';
import { simulateDevServer } from '../../vite/simulate-dev-server';

const closers: (() => unknown)[] = [];
const heard: { url: string; headers: any }[] = [];
const own = { 'sec-fetch-site': 'same-origin' };
let dev: string, named: string, configured: string, other: string;

const answer: RequestListener = ({ url, headers }, response) => {
  heard.push({ url: `http://${headers.host}${url}`, headers });
  const to = url === '/loop' ? url : new URLSearchParams(url!.split('?')[1]).get('to');
  if (to) return void response.writeHead(302, { location: to }).end();
  response.writeHead(200, { 'content-encoding': 'gzip', 'set-cookie': 'a=b' }).end(gzipSync('Soup'));
};

async function listen(listener: RequestListener) {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  closers.push(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

async function serve(files: Record<string, string>, config = {}) {
  const server = await createViteServer({
    root: createProject({ 'index.html': '<p>Bare</p>', ...files }),
    configFile: false,
    logLevel: 'silent',
    mode: 'development',
    plugins: simulateDevServer({ origins: [configured] }),
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
    ...config,
  });
  closers.push(() => server.close());
  return listen(server.middlewares);
}

function ask(url: string, headers = {}, method = 'GET', body?: string) {
  return new Promise<{ status?: number; headers: any; body: string }>((resolve, reject) =>
    request(url, { method, headers }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on('error', reject)
      .end(body),
  );
}

async function route(url: string, headers: object = own, method = 'GET') {
  const pass = await ask(`${dev}/__vitrine/pass`, own, 'POST', JSON.stringify([named]));
  const address = `${dev}/__vitrine/fetch?url=${encodeURIComponent(url)}`;
  return ask(address, { 'x-vitrine-pass': pass.body, ...headers }, method);
}

beforeAll(async () => {
  [named, configured, other] = await Promise.all([answer, answer, answer].map(listen));
  dev = await serve({ 'src/main.ts': 'connectPlayer();' });
});
beforeEach(() => void heard.splice(0));
afterAll(() => Promise.all(closers.map((close) => close())));

test('it follows redirects among named origins, and passes on no cookie and no key', async () => {
  const result = await route(`${named}/?to=${configured}/menu`, {
    ...own,
    cookie: 'c=d',
    authorization: 'key',
  });
  expect(result).toMatchObject({
    status: 200,
    body: 'Soup',
    headers: { 'x-vitrine-url': `${configured}/menu` },
  });
  expect(result.headers['set-cookie']).toBeUndefined();
  expect(heard.map(({ headers }) => [headers.cookie, headers.authorization])).toEqual([
    [undefined, 'key'],
    [undefined, undefined],
  ]);
});

test('it asks no origin that is not named, not even after a redirect', async () => {
  expect(await route(other)).toMatchObject({
    status: 403,
    body: expect.stringContaining('no setting names it'),
  });
  expect((await route(`${named}/?to=${other}`)).body).toContain(`it redirects to ${other}, which no setting`);
  expect((await route(`${named}@${other.slice(7)}`)).status).toBe(403);
  expect((await route('data:,Soup')).status).toBe(400);
  expect(heard.map(({ url }) => url)).toEqual([`${named}/?to=${other}`]);
  expect((await route(`${named}/loop`)).body).toContain('more than 10 times');
});

test('it serves only GET, and only its own pages', async () => {
  const strangers = [{}, { 'sec-fetch-site': 'same-site' }, { origin: other }, { referer: `${other}/` }];
  for (const headers of [...strangers, { ...own, host: 'elsewhere.test' }]) {
    expect((await route(named, headers)).status).toBe(403);
    expect((await ask(`${dev}/__vitrine/pass`, headers, 'POST', '[]')).status).toBe(403);
  }
  expect((await route(named, { ...own, 'x-vitrine-pass': 'made up' })).status).toBe(403);
  for (const method of ['POST', 'PUT', 'DELETE', 'HEAD'])
    expect((await route(named, own, method)).status).toBe(405);
  expect((await ask(`${dev}/__vitrine/pass`, own, 'POST', '{')).status).toBe(400);
  expect(heard).toEqual([]);
  expect((await route(named, { referer: `${dev}/index.html` })).body).toBe('Soup');
});

test('the simulator is at home only in a project with a player, and never in a test run', async () => {
  const shows = async (url: string) => /Bare|<simulator-app/.exec((await ask(url)).body)?.[0];
  expect(await shows(`${dev}/?title=Lunch`)).toBe('<simulator-app');
  expect(await shows(`${dev}/?preview&title=Lunch`)).toBe('Bare');
  expect(await shows(`${dev}/index.html`)).toBe('Bare');

  const plain = await serve({ 'main.test.ts': 'connectPlayer();' }, { base: '/menu/' });
  expect(await shows(`${plain}/menu/`)).toBe('Bare');
  expect(await shows(`${plain}/menu/__vitrine/`)).toBe('<simulator-app');
  expect((await ask(`${plain}/menu/`)).body).toContain('src="/menu/__vitrine/probe.js"');

  const tested = await serve({ 'main.ts': 'connectPlayer();' }, { mode: 'test' });
  expect((await ask(tested)).body).toMatch(/^(?![^]*__vitrine)[^]*Bare/);
});

test('a wrong option says what to give', () => {
  expect(simulateDevServer(false)).toEqual([]);
  expect(() => simulateDevServer({ origin: [] } as never)).toThrow('Give true, false or { origins: [] }.');
  expect(() => simulateDevServer({ origins: ['example.com'] })).toThrow(
    'has "example.com". Give whole origins',
  );
});
