import { launchChromium, type Browser, type Page } from '@vitrine/test-kit';
import { afterAll, afterEach, beforeAll, beforeEach, expect, inject } from 'vitest';

/**
 * Gives each test a fresh page. An error, a breach of the content policy or a request to another origin fails the
 * test, unless the test takes it out of `faults`.
 */
export function usePlayground(address: () => string = () => inject('url')) {
  let browser: Browser;
  const playground = {
    page: undefined as unknown as Page,
    faults: [] as string[],
    open: (path = '') => playground.page.goto(address() + path),
    /** Opens an example in the simulator, and waits until it plays and the next one is preloaded. */
    async play(name: string) {
      await playground.open(`#/player/${name}`);
      await playground.page.getByText('Next, preloaded').waitFor();
      return playground.screen();
    },
    screen: () => playground.page.frameLocator('.screen.current iframe'),
    press: (name: string) => playground.page.getByRole('button', { name, exact: true }).click(),
    phase: () => playground.page.locator('[aria-current=step] b').allTextContents().then(String),
    /** The timeline's lines, as "source: text". */
    timeline: () =>
      playground.page
        .locator('[role=log] li')
        .evaluateAll((lines) =>
          lines.map(({ children: [, source, text] }) =>
            `${source.textContent}: ${text.textContent}`.replace(/\s+/g, ' ').trim(),
          ),
        ),
  };

  beforeAll(async () => {
    browser = await launchChromium();
  });
  beforeEach(async () => {
    const faults: string[] = (playground.faults = []);
    const page = (playground.page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      reducedMotion: 'reduce',
    }));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    await page.context().route(
      (url) => url.protocol.startsWith('http') && !url.href.startsWith(address()),
      (route) => (faults.push(`Request to ${route.request().url()}`), route.abort()),
    );
  });
  afterEach(async () => {
    const faults = [...playground.faults];
    await playground.page.context().close();
    expect(faults).toEqual([]);
  });
  afterAll(() => browser?.close());
  return playground;
}
