import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { usePlayground } from '../test-support/use-playground';

const playground = usePlayground();
const { open, play, press, phase, screen, timeline } = playground;
const inFrame = (action: () => unknown) => screen().locator('html').evaluate(action);

test('with no click, the menu board is preloaded, shown, started and stopped, and the next item follows', async () => {
  await open();
  await expect.poll(timeline).toContain('Menu board: start_widget()');
  await expect.poll(timeline).toContain('Departures: start_widget()');
  // When the next page has loaded, and so gets its init, depends on the machine.
  const lines = (await timeline()).filter((line) => line !== 'Departures: init_widget()');
  expect(lines.slice(0, 7)).toEqual([
    'Menu board: init_widget()',
    'Menu board: show_widget()',
    'Menu board: start_widget()',
    'Menu board: hide_widget()',
    'Menu board: stop_widget()',
    'Departures: show_widget()',
    'Departures: start_widget()',
  ]);
});

test('the next item is rendered off screen, and that same page is the one that appears', async () => {
  await play('menu-board');
  const next = playground.page.frameLocator('.screen:not(.current) iframe');
  await expect.poll(() => next.locator('li').count()).toBe(6);
  await next.locator('html').evaluate(() => (document.title = 'Marked while preloaded'));
  for (const expected of ['hidden', 'stopped', 'preloaded', 'shown', 'playing']) {
    await press('Step');
    expect(await phase()).toBe(expected);
  }
  expect(await inFrame(() => document.title)).toBe('Marked while preloaded');
});

test('Pause holds the playlist, and Play lets it run on', async () => {
  const { page } = playground;
  await page.clock.install();
  await open();
  await press('Pause');
  const before = await phase();
  await page.clock.runFor(12_000);
  expect(await phase()).toBe(before);
  await press('Play');
  await expect
    .poll(async () => (await page.clock.runFor(1000), timeline()))
    .toContain('Menu board: stop_widget()');
});

test('Reload while paused waits for a step, and Repeat shows the same page again', async () => {
  await play('menu-board');
  await press('Reload');
  await playground.page.locator('.current.ready .veil', { hasText: 'Press Step' }).waitFor();
  await press('Repeat');
  for (const expected of ['preloaded', 'shown', 'playing', 'hidden', 'stopped', 'shown']) {
    await press('Step');
    expect(await phase()).toBe(expected);
  }
  expect(await inFrame(() => document.title)).toBe('Menu board');
});

test('using an example pauses the playlist, and a reload comes back to it', async () => {
  const { page } = playground;
  await open();
  await page.getByRole('button', { name: 'Booking form' }).click();
  await expect.poll(phase).toBe('playing');
  await press('Play');
  await screen().getByLabel('Name').click();
  await page.getByRole('button', { name: 'Play', exact: true }).waitFor();
  await page.reload();
  await screen().getByText('A table for tonight').waitFor();
});

test('the slideshow calls exit() after its last slide, and the playlist moves on', async () => {
  const { page } = playground;
  await page.clock.install();
  await play('slideshow');
  await page.clock.runFor(10_000);
  await page.getByText('It has called exit()').waitFor();
  expect(await screen().locator('h2').textContent()).toBe('Night at Cape Lumen');
  await press('Play');
  await expect.poll(timeline).toContain('News feed: start_widget()');
  expect((await timeline()).filter((line) => line === 'Slideshow: exit_widget()')).toHaveLength(1);
});

test('offline, the departures stay up through a reload, and recover afterwards', async () => {
  const { page } = playground;
  const board = await play('departures');
  await board.getByText('Live times').waitFor();
  await page.getByRole('switch', { name: 'Offline' }).check();
  await expect.poll(timeline).toContainEqual(expect.stringContaining('warn [.departures] Cannot refresh'));
  await press('Reload');
  await page.locator('.current.ready').waitFor();
  await press('Step');
  await board.getByText('Offline. Showing times from').waitFor();
  expect(await board.locator('li').count()).toBe(6);
  await page.getByRole('switch', { name: 'Offline' }).uncheck();
  await press('Step');
  await press('Step');
  await board.getByText('Live times').waitFor();
});

test('each size is the real size inside the frame', async () => {
  await play('chart-tile');
  const sizes = { Portrait: [1080, 1920], Phone: [390, 844], Landscape: [1920, 1080] };
  for (const [name, size] of Object.entries(sizes)) {
    await playground.page.getByRole('radio', { name }).check();
    await expect.poll(() => inFrame(() => [innerWidth, innerHeight])).toEqual(size);
  }
});

test('the timeline shows log lines and errors as text, and can be cleared', async () => {
  await play('menu-board');
  await press('Clear');
  await inFrame(() => {
    for (let time = 0; time < 3; time++) console.log('<b>text</b>', { rows: 2 });
    Object.assign(window, { hide_widget: () => JSON.parse('{') });
    setTimeout(() => {
      throw new Error('Thrown later');
    });
  });
  await expect.poll(timeline).toHaveLength(2);
  await press('Step');
  expect(await timeline()).toEqual([
    'Menu board: <b>text</b> {"rows":2} × 3',
    'Menu board: error Error: Thrown later',
    'Menu board: hide_widget()',
    expect.stringContaining('Menu board: error SyntaxError'),
  ]);
  expect(playground.faults.splice(0)).toEqual(['Thrown later']);
});

test('a page that reloads itself is played again', async () => {
  await play('menu-board');
  await press('Clear');
  await inFrame(() => location.reload());
  await expect.poll(timeline).toContain('Menu board: start_widget()');
});

test('the source beside the result is the text of the files', async () => {
  const { page } = playground;
  await play('departures');
  await page.getByRole('radio', { name: 'timetable.ts' }).check();
  const shown = await page
    .locator('.line')
    .evaluateAll((lines) =>
      lines.map((line) => [...line.querySelectorAll('span')].map((token) => token.textContent).join('')),
    );
  const file = readFileSync(new URL('../../examples/departures/timetable.ts', import.meta.url), 'utf8');
  expect(shown).toEqual(file.trimEnd().split(/\r?\n/));
});
