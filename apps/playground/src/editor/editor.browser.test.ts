import { beforeEach, expect, test } from 'vitest';
import { usePlayground } from '../test-support/use-playground';

const playground = usePlayground();
const { press } = playground;
const editor = (name: string) => playground.page.getByRole('textbox', { name, exact: true });
const result = () => playground.page.locator('.sheet').innerText();
const notes = () => playground.page.locator('.problem-note').allTextContents();

async function write(name: string, text: string) {
  await editor(name).press('ControlOrMeta+a');
  await playground.page.keyboard.insertText(text);
}

beforeEach(async () => {
  await playground.open('#/editor');
  await expect.poll(result).toContain('€33.00');
});

test('the result is live, and its state survives an edit of the template', async () => {
  await playground.page.getByRole('button', { name: '+' }).first().click();
  expect(await result()).toContain('€44.50');
  expect(await playground.page.locator('pre').textContent()).toContain('"count": 3');
  await write('Template', '{{ dishes[0].count }} bowls');
  await expect.poll(result).toBe('3 bowls');
  await press('Reset');
  await expect.poll(result).toBe('2 bowls');
});

test('the state may be JSON or an object literal, under a policy that forbids eval', async () => {
  await write('Template', '{{ total }}');
  await write('State', '{ "total": 5 }');
  await expect.poll(result).toBe('5');
  await write('State', '{ total: [1, 2].map((n) => n * 4).join("+") }');
  await expect.poll(result).toBe('4+8');
  expect(await notes()).toEqual([]);
});

test('mistakes are underlined and explained in place, and the rest keeps working', async () => {
  const { page } = playground;
  await press('Mistakes');
  await expect
    .poll(notes)
    .toEqual([
      expect.stringContaining('Did you mean "harbour"?'),
      expect.stringContaining('Unexpected "*"'),
      expect.stringContaining('Did you mean "x:show"?'),
      expect.stringContaining('javascript: URL'),
    ]);
  expect((await page.locator('.cm-lintRange-error').allTextContents()).join('')).toBe(
    '{{ harbor }}{{ minutes + * 2 }}x:shwo="boarding"x:attr:href="link"',
  );
  await press('Still alive: 12');
  expect(await result()).toContain('Still alive: 13');

  await page.getByRole('button', { name: 'line 2' }).click();
  await page.keyboard.insertText('{{ harbour }}');
  await expect.poll(notes).toHaveLength(3);
  expect(await result()).toContain('Departures from Port Averlin');
});

test('a handler that fails is marked when it runs', async () => {
  await write('Template', '<button x:on:click="tabel++">Go</button>');
  await press('Go');
  await expect.poll(notes).toEqual([expect.stringContaining('Did you mean "table"?')]);
});

test('a broken state is marked, and the last good one stays on show', async () => {
  await write('State', '{\n  table: ,\n}');
  await playground.page.getByRole('button', { name: 'state, line 2' }).waitFor();
  expect(await notes()).toEqual([expect.stringContaining('Unexpected ","')]);
  expect(await result()).toContain('Table 7');
});

test('a template cannot restyle or navigate the playground', async () => {
  const { page } = playground;
  await write(
    'Template',
    '<style>h1 { display: none }</style><form><button>Send</button></form><a href="#/player">Go</a>',
  );
  await press('Send');
  await page.getByRole('link', { name: 'Go' }).click();
  expect(await page.getByRole('heading', { name: 'bound as you type' }).isVisible()).toBe(true);
  expect(new URL(page.url()).search).toBe('');
});

test('a draft survives a reload and another page, and an empty one is no error', async () => {
  const { page } = playground;
  await write('Template', 'Mine: {{ table }}');
  await page.getByRole('link', { name: 'Packages' }).click();
  await page.getByRole('link', { name: 'Live editor' }).click();
  await expect.poll(result).toBe('Mine: 7');
  await page.reload();
  await expect.poll(result).toBe('Mine: 7');
  await editor('Template').press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  await expect.poll(result).toBe('');
  expect(await notes()).toEqual([]);
});

test('the gauge follows its slider', async () => {
  await press('Gauge');
  await playground.page.getByRole('slider').fill('35');
  await expect.poll(result).toContain('Sailings are suspended.');
});
