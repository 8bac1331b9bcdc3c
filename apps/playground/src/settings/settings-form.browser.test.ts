import { beforeEach, expect, test } from 'vitest';
import { usePlayground } from '../test-support/use-playground';

const playground = usePlayground();
const { press, screen, timeline } = playground;
const field = (label: string) => playground.page.getByLabel(label, { exact: true }).filter({ visible: true });
const texts = (selector: string) => () => screen().locator(selector).allInnerTexts();

beforeEach(async () => {
  await playground.play('menu-board');
  await playground.page.getByRole('radio', { name: 'Settings', exact: true }).check();
});

test('each kind of field reaches the widget, and the defaults can be restored', async () => {
  await field('Title').fill('<i>Kelp</i> & Co');
  await field('Currency').fill('GBP');
  await field('Accent').fill('#00ff00');
  await field('Show sold out').uncheck();
  const buffer = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>');
  await field('Logo').setInputFiles({ name: 'logo.svg', mimeType: 'image/svg+xml', buffer });

  await screen().locator('img[src^="data:image/svg+xml;base64"]').waitFor();
  expect(await texts('h1')()).toEqual(['<i>Kelp</i> & Co']);
  expect(await texts('.price')()).toContain('£11.50');
  await expect.poll(texts('.name')).toContain('Driftwood bun');
  expect(await texts('.name')()).not.toContain('Sea-fog meringue');
  expect(
    await screen()
      .locator('time')
      .evaluate((label) => getComputedStyle(label).color),
  ).toBe('rgb(0, 255, 0)');
  expect(await playground.phase()).toBe('playing');

  await press('Restore defaults');
  await expect.poll(texts('h1')).toEqual(['Saltmarsh Kitchen']);
  expect(await field('Title').inputValue()).toBe('Saltmarsh Kitchen');
});

test('rows of a list are added, typed into and removed', async () => {
  await playground.page.getByRole('button', { name: 'Slideshow' }).click();
  await field('Seconds per slide').fill('120');
  await press('Add a row');
  await playground.page.keyboard.type('Kelp beds');
  await field('Caption').pressSequentially('At low tide');
  for (const title of ['Dawn on Tarn Ridge', 'Noon at Hollin Sands', 'Night at Cape Lumen'])
    await press(`Remove ${title}`);
  await expect.poll(texts('h2')).toEqual(['Kelp beds']);
  await screen().getByText('At low tide').waitFor();
});

test('a wrong value is refused by the widget, whose warning names the field', async () => {
  await field('Seconds per page').fill('900');
  await expect.poll(timeline).toContainEqual(expect.stringContaining('setting "seconds": cannot use 900'));
  await field('Logo').setInputFiles({
    name: 'menu.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('x'),
  });
  await playground.page.getByText('menu.txt is not an image').waitFor();
});

test('the form follows the example, and keeps what was entered', async () => {
  const choose = (name: string) => playground.page.getByRole('button', { name }).click();
  await field('Title').fill('Kept');
  await choose('Booking form');
  await field('Row 1').fill('17:15');
  await screen().getByRole('radio', { name: '17:15' }).waitFor();
  await choose('Enhanced page');
  await playground.page.getByText('declares no settings').waitFor();
  await choose('Menu board');
  await expect.poll(texts('h1')).toEqual(['Kept']);
});

test('a zone is read as it is typed, and a secret is masked in the form and the timeline', async () => {
  await playground.page.getByRole('button', { name: 'Departures' }).click();
  const minutesOfClock = async () => Number((await screen().locator('.clock').innerText()).slice(-2));
  await field('Time zone').fill('kathmandu');
  await expect.poll(async () => ((await minutesOfClock()) - new Date().getUTCMinutes() + 60) % 60).toBe(45);

  await field('API key').fill('hunter "2"');
  await field('Harbour').fill('Sent');
  await screen().getByText('Sent').waitFor();
  expect(await field('API key').getAttribute('type')).toBe('password');
  await screen()
    .locator('h1')
    .evaluate(() => console.log({ key: 'hunter "2"' }, encodeURIComponent('hunter "2"')));
  await expect.poll(timeline).toContainEqual(expect.stringContaining('{"key":"•••"} •••'));
  expect(String(await timeline())).not.toContain('hunter');
});
