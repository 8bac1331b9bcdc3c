import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach } from 'vitest';
import { adjustments } from './adjustments.ts';
import { bundle } from './bundle.ts';
import { launchChromium } from './launch.ts';
import { serve, type TestServer } from './serve.ts';

export interface PageOptions {
  /** The page's Content-Security-Policy. By default scripts come only from the server, and eval is off. */
  policy?: string;
  routes?: Parameters<typeof serve>[0];
  /**
   * Loads each test's page in the same tab, which is quicker. Storage then outlasts a test, and so
   * do a fake clock, a viewport and a DevTools session, unless the test calls `closeTabAfter`.
   */
  oneTab?: boolean;
  /** More flags for Chromium. */
  flags?: string[];
}

export interface CurrentPage {
  page: Page;
  closeTabAfter(): void;
}

/**
 * Gives each test of the calling suite a fresh page in Chromium that has run the TypeScript `source`.
 * An uncaught error in the page fails the test.
 */
export function usePage(source: string, options: PageOptions = {}): CurrentPage {
  let keepsTab = false;
  const current = { closeTabAfter: () => void (keepsTab = false) } as CurrentPage;
  let browser: Browser;
  let server: TestServer;
  let uncaught: Error[] = [];

  beforeAll(async () => {
    const routes = {
      '/': '<!doctype html><html lang="en"><title>Test</title><body><script src="/main.js"></script>',
      '/main.js': await bundle(source),
      ...adjustments.routes,
      ...options.routes,
    };
    server = await serve(routes, {
      'content-security-policy': adjustments.policy(options.policy ?? "script-src 'self'"),
    });
    browser = await launchChromium(options.flags);
  });
  beforeEach(async () => {
    if (!keepsTab) current.page = await browser.newPage();
    keepsTab = !!options.oneTab;
    current.page.removeAllListeners('pageerror').removeAllListeners('console').removeAllListeners('request');
    // The page of the test before runs until this one replaces it.
    current.page.once('framenavigated', () => (uncaught = []));
    current.page.on('pageerror', (error) => uncaught.push(error));
    await current.page.goto(server.url);
  });
  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail') keepsTab = false;
    if (!keepsTab) await current.page.close();
    if (uncaught.length) throw uncaught[0];
  });
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  return current;
}
