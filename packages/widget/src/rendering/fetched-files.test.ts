import { expect, test, vi } from 'vitest';
import { registerWidget } from '../index';
import { start, useCleanPage } from '../test-support/page';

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
