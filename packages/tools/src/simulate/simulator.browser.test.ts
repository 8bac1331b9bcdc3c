import { launchChromium, type Browser, type Page } from '@vitrine/test-kit';
import { createServer as createHttpServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createServer, type ViteDevServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
// The build, because the simulator's page is bundled with it.
import { vitrine } from '../../dist/vite.js';
import { createProject, write } from '../test-support/project';

const main = (options = 'settings', widgets = 'widgets: [Menu],') => `
  import { connectPlayer, defineSettings } from '@vitrine/player-bridge';
  import { Widget, XConBootstrap } from '@vitrine/widget';
  const settings = defineSettings({ title: { type: 'text', default: 'Today' }, feed: { type: 'url' }, key: { type: 'secret' } });
  const silent = { connect() {} };
  const player = connectPlayer({ ${options} });
  @Widget({ selector: '.menu', template: '<h1>{{ player.settings.title }}</h1><p>{{ dish.data }}</p><time>{{ year }}</time>' })
  class Menu {
    player = player;
    dish = player.resource(async () => {
      const { feed, key } = player.settings.value;
      return feed && (await player.fetch(feed + '?key=' + key)).text();
    }, { key: 'dish' });
    get year() { return new Date(player.now.value).getFullYear(); }
  }
  XConBootstrap.run({ ${widgets} player, waitForSettings: true });
  Object.assign(window, { player });`;
const html = (name: string) => `<div class="${name}"></div><script type="module" src="./main.ts"></script>`;

const feed = createHttpServer((_, response) =>
  response
    .writeHead(200, { 'content-type': 'text/plain; charset=latin1' })
    .end(Buffer.from('Café', 'latin1')),
);
declare const player: any;
let browser: Browser, server: ViteDevServer, page: Page, root: string, feedUrl: string;
const screen = () => page.frameLocator('iframe');
const inFrame = (action: () => unknown) => screen().locator('html').evaluate(action);
const timeline = (text: string) => page.getByRole('log').getByText(text).first().waitFor();
const field = (label: string) => page.getByLabel(label, { exact: true });

beforeAll(async () => {
  await new Promise<void>((resolve) => feed.listen(0, '127.0.0.1', resolve));
  feedUrl = `http://127.0.0.1:${(feed.address() as AddressInfo).port}/menu`;
  browser = await launchChromium();
});
afterAll(() => Promise.all([browser.close(), feed.close()]));

async function open(query = '', files = {}) {
  root = createProject({ 'index.html': html('menu'), 'main.ts': main(), ...files });
  server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    mode: 'development',
    plugins: [vitrine({ check: false, name: 'menu' })],
    server: { port: 0, fs: { strict: false } },
  });
  await server.listen();
  page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  onTestFinished(async () => void (await Promise.all([page.close(), server.close()])));
  await page.goto(server.resolvedUrls!.local[0] + query);
}

test('phase and settings survive a save, even a broken one, and a secret is neither shown nor stored', async () => {
  await open('?key=hunter2');
  await screen().getByText('Today').waitFor();
  await field('Title').fill('Lunch');
  await field('Feed').fill(`${feedUrl}/hunter2`);
  await screen().getByText('Café').waitFor();
  await page.getByRole('button', { name: 'Step' }).click();

  write(root, { 'main.ts': 'const = ;' });
  await page.getByRole('alert').getByText('main.ts').waitFor();
  write(root, { 'main.ts': main().replace('</h1>', '!</h1>') });
  await screen().getByText('Lunch!').waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
  expect(await inFrame(() => [player.phase.value, player.settings.value.key])).toEqual(['hidden', 'hunter2']);

  await inFrame(() => console.log('Key:', player.settings.value.key));
  await timeline('Key: •••');
  const kept = await page.evaluate(() => JSON.stringify([location.href, sessionStorage, localStorage]));
  expect(kept + (await page.getByRole('log').textContent())).not.toContain('hunter2');
  await page.reload();
  await screen().getByText('Lunch!').waitFor();
  expect(await field('Key').inputValue()).toBe('');
});

test('the clock, the size and the network can be set, and a failed load is told', async () => {
  await open(`?feed=${feedUrl}`);
  await screen().getByText('Café').waitFor();
  await timeline('does not allow CORS, so it answered only through the dev server');
  await field('Clock').fill('2041-03-04T05:06');
  await screen().getByText('2041').waitFor();
  expect(
    await inFrame(() => [
      new Intl.DateTimeFormat('en').format(),
      new Date(0).getTime(),
      new Date() instanceof Date,
    ]),
  ).toEqual(['3/4/2041', 0, true]);

  await page.getByRole('radio', { name: 'Portrait' }).check();
  await field('Screen width').fill('600');
  await field('Screen width').press('Enter');
  await expect.poll(() => inFrame(() => [innerWidth, innerHeight]), { timeout: 20_000 }).toEqual([600, 1920]);

  await page.getByRole('switch', { name: 'Offline' }).check();
  await field('Title').fill('Loads again');
  await timeline('player.resource "dish": TypeError: Failed to fetch');
});

test('with ?preview the page plays alone, and fetches through the dev server', async () => {
  await open(`?preview&title=Alone&feed=${feedUrl}`);
  await page.getByText('Café').waitFor();
  expect(await page.locator('h1').textContent()).toBe('Alone');
});

test('it says when no selector matched, or a setting is unknown', async () => {
  await open('?titel=Lunch', { 'index.html': html('menue'), 'main.ts': main('settings', '') });
  await timeline('no element matches ".menu"');
  await timeline('setting "titel": there is no such setting');
  await page.getByRole('button', { name: 'Forget it' }).click();
  await page.getByText('There is no setting').waitFor({ state: 'detached' });
});

test('a player that connects late, and to another host, is played too', async () => {
  const late = `setTimeout(() => import('./late'), 500); // connectPlayer`;
  await open('?title=Late', { 'main.ts': late, 'late.ts': main('settings, host: silent') });
  await screen().getByText('Late').waitFor();
  await inFrame(() => player.exit());
  await timeline('exit_widget()');
  await timeline('stop_widget()');
});
