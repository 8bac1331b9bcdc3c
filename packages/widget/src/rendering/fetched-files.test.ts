import { connectPlayer } from '@vitrine/player-bridge';
import { simulatePlayer } from '@vitrine/player-bridge/testing';
import { expect, test, vi } from 'vitest';
import { registerWidget, XConBootstrap } from '../index';
import { instanceAt, macrotask, start, useCleanPage } from '../test-support/page';

const errors = useCleanPage();
const answer = (text) => vi.stubGlobal('fetch', async () => new Response(text));

test.each([
  '<!DOCTYPE html><div class="w"></div>',
  '\ufeff\r\n<!-- portal -->\n<HTML lang="en">Log in',
  '<?xml version="1.0"?><html>',
  '<script type="module" src="/@vite/client"></script>\n<!doctype html>',
  '<meta http-equiv="refresh" content="0; url=/login">',
  '<body>Log in',
])('the page %j is taken for neither a template nor a stylesheet', async (page) => {
  answer(page);
  registerWidget('.w', class {}, { templateUrl: './w.html' });
  registerWidget('.v', class {}, { template: '', styleUrls: ['./v.css'] });
  await start('<div class="w">Wait</div><div class="v"></div>');
  expect([document.body.textContent, document.querySelector('style')]).toEqual(['Wait', null]);
  expect(errors.take().sort()).toEqual([
    expect.stringMatching(/<.v> styleUrls: a whole page came back for .\/v.css.*Vite plugin/),
    expect.stringMatching(/<.w> template: a whole page came back for .\/w.html.*Vite plugin/),
  ]);
});

test.each([
  '<header>ok</header>',
  '<!-- <html> -->ok',
  '<iframe srcdoc="<html>"></iframe>ok',
  '<html-box>ok',
])('%j is a template', async (template) => {
  answer(template);
  registerWidget('.w', class {}, { templateUrl: './w.html' });
  expect((await start()).host.textContent).toBe('ok');
});

test('a server that never answers is given up on', async () => {
  vi.useFakeTimers();
  vi.stubGlobal('fetch', () => new Promise(() => {}));
  registerWidget('.w', class {}, { templateUrl: './w.html' });
  await Promise.all([start(), vi.advanceTimersByTimeAsync(30_000)]);
  expect(errors.take()).toEqual([expect.stringContaining('no answer in 30 seconds')]);
});

function flakyServer() {
  const server = { up: false, caches: [] as unknown[] };
  vi.stubGlobal('fetch', async (url, init) => {
    server.caches.push(init?.cache);
    return new Response(!server.up ? '<!doctype html>Log in' : url.endsWith('css') ? 'p{}' : 'Menu');
  });
  return server;
}

class Board {
  log: unknown[] = [];
  onWidgetReady = (ready) => this.log.push(ready);
  onWidgetRendered = () => this.log.push('rendered');
  onPlayerStart = () => this.log.push('start');
}

test('a rescan asks for missing files again, past the cache, and a lasting failure is told once', async () => {
  const server = flakyServer();
  registerWidget('.w', Board, { templateUrl: 'w.html' });
  registerWidget('.v', Board, { template: '!', styleUrls: ['v.css'] });
  await start('<div class="w"></div><div class="v"></div>');
  await XConBootstrap.rescanDOM();
  expect(errors.take()).toHaveLength(2);
  server.up = true;
  await XConBootstrap.rescanDOM();
  await XConBootstrap.rescanDOM();
  expect([document.body.textContent, document.querySelectorAll('style').length]).toEqual(['Menu!', 1]);
  expect([[...instanceAt('.w').log], [...instanceAt('.v').log]]).toEqual([
    [false, true, 'rendered'],
    [true, 'rendered'],
  ]);
  expect(server.caches).toEqual([undefined, undefined, ...Array(4).fill('reload')]);
});

test('each showing asks again, and gives way only while the template is missing', async () => {
  const server = flakyServer();
  registerWidget('.w', Board, { templateUrl: 'w.html' });
  registerWidget('.v', Board, { template: '!', styleUrls: ['v.css'] });
  const simulator = simulatePlayer();
  await start('<div class="w"></div><div class="v"></div>', {
    player: connectPlayer({ host: simulator.host }),
  });
  const exits: number[] = [];
  for (server.up of [false, false, true, true]) {
    simulator.play();
    await macrotask();
    exits.push(simulator.exits.value);
    simulator.finish();
  }
  expect([exits, document.body.textContent, document.querySelectorAll('style').length]).toEqual([
    [1, 2, 2, 2],
    'Menu!',
    1,
  ]);
  expect([[...instanceAt('.w').log], errors.take().length]).toEqual([
    [false, true, 'rendered', 'start', 'start'],
    2,
  ]);
});
