import { connectPlayer } from '@vitrine/player-bridge';
import { simulatePlayer } from '@vitrine/player-bridge/testing';
import { mountWidget, resetWidgets } from '@vitrine/widget/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { MenuBoard } from '../src/menu-board';
import { paginate } from '../src/pages';
import { formatPrice } from '../src/prices';
import { readMenu } from '../src/read-menu';
import { settings } from '../src/settings';

afterEach(() => {
  resetWidgets();
  vi.useRealTimers();
});

test("breakfast ends at half past eleven in the screen's zone", async () => {
  vi.useFakeTimers({ now: Date.parse('2025-07-01T11:29:58+09:00') });
  const simulator = simulatePlayer({ config: { timeZone: 'Asia/Tokyo' } });
  const player = connectPlayer({ host: simulator.host, settings });
  simulator.play();
  const { root } = await mountWidget(MenuBoard, {
    player,
    context: { width: 1920, height: 1080 },
  });
  await vi.advanceTimersByTimeAsync(1000);
  expect(root.querySelector('h2')?.textContent).toBe('Breakfast');
  await vi.advanceTimersByTimeAsync(2000);
  expect(root.querySelector('h2')?.textContent).toBe('Plates');
});

test('a sheet may have a title, semicolons and empty rows', () => {
  const csv =
    'Lunch, week 12\r\n;;\r\nPreis (€);Gericht;Bis\r\n\r\n4,50;Suppe;2 pm';
  expect(readMenu(csv)).toMatchObject([
    { name: 'Suppe', price: '4,50', until: 14 * 60 },
  ]);
});

test.each([
  ['<html>Log in</html>', 'headings Name and Price'],
  ['Name,Price\nSoup,4,50', 'Row 2 has more cells'],
  ['Name,Price\nSoup,#DIV/0!', 'Row 2: the price is #DIV/0!'],
  ['Name,Price\n,4', 'prices but no names'],
  ['Name,Price,From\nSoup,4,soon', 'Row 2: "soon"'],
])('%j is refused', (csv, message) => {
  expect(() => readMenu(csv)).toThrow(message);
});

test.each([
  ['4,50 €', 'en-GB', '€4.50'],
  ['1.234,5', 'en-GB', '€1,234.50'],
  ['1,200', 'en-GB', '€1,200.00'],
  ['1.200', 'de-DE', '1.200,00\u00a0€'],
  ['3 / 5', 'en-GB', '3 / 5'],
])('the price %s in %s is %s', (text, locale, shown) => {
  expect(formatPrice(text, locale, 'EUR')).toBe(shown);
});

test('a section goes on through empty cells, in any letter case', () => {
  const dishes = readMenu(
    'Section,Name,Price\nTea,Mint,2\n,Black,2\nTEA,Green,2',
  );
  expect(dishes.map(({ section }) => section)).toEqual(['Tea', 'Tea', 'Tea']);
});

test('a long section goes on in the next column, and on the next page', () => {
  const dishes = readMenu(`Section,Name,Price${'\nPies,Pie,1'.repeat(7)}`);
  const sizes = paginate(dishes, 4, 2).map((page) =>
    page.map(([group]) => group.dishes.length),
  );
  expect(sizes).toEqual([[3, 3], [1]]);
});
