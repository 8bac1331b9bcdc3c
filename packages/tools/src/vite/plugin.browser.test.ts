import { launchChromium } from '@vitrine/test-kit';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, createLogger, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
// The build, because the check runs in a thread that Node starts from a file.
import { vitrine } from '../../dist/vite.js';
import { createProject, write } from '../test-support/project';

const project = (template: string) =>
  createProject({
    'index.html': '<div class="menu"></div><script type="module" src="./menu.ts"></script>',
    'menu.html': template,
    'menu.ts': `import { Widget, XConBootstrap } from '@vitrine/widget';
      @Widget({ selector: '.menu', templateUrl: './menu.html' })
      class Menu { dish = { name: 'Soup' }; left = 0; tick() { this.left++; } }
      XConBootstrap.run({ widgets: [Menu] });`,
  });

function configFor(root: string, options = {}) {
  const logged: string[] = [];
  const log = (message: string) => void logged.push(message);
  const customLogger = { ...createLogger('silent'), warn: log, error: log };
  return { root, configFile: false as const, plugins: [vitrine(options)], customLogger, logged };
}

test('a mistake fails the build before anything is written, unless the check is off', async () => {
  const root = project('{{ dish.nmae }}');
  await expect(build(configFor(root))).rejects.toThrow(
    /menu.html:1:9 - error TS2339: .* Did you mean "name"\?[^]*~~~~/,
  );
  expect(existsSync(join(root, 'dist'))).toBe(false);
  await build(configFor(root, { check: false, name: 'menu' }));
  expect(readdirSync(join(root, 'dist'))).toContain('menu.zip');
});

test('a warning is printed, and the package is made', async () => {
  const config = configFor(project('{{ left }}'));
  await build(config);
  expect(config.logged).toEqual([expect.stringContaining('warning: tick changes "left"')]);
  expect(readdirSync(join(config.root, 'dist'))).toContain('widget.zip');
});

test('a build without a tsconfig, and a wrong option, say what to do', async () => {
  const root = project('');
  rmSync(join(root, 'tsconfig.json'));
  await expect(build(configFor(root))).rejects.toThrow(/there is no tsconfig.json .* Or pass check: false/);
  expect(() => vitrine({ check: 'no' } as never)).toThrow('check is "no". Give true or false.');
  expect(() => vitrine({ chek: false } as never)).toThrow('there is no option "chek". Use check, ');
});

test('the dev server shows the widget, and an overlay for as long as there is a mistake', async () => {
  const root = project('<h1>{{ dish.name }}</h1>{{ dish.nmae }}');
  const server = await createServer({ ...configFor(root), server: { port: 0, fs: { strict: false } } });
  onTestFinished(() => server.close());
  await server.listen();
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const overlay = page.locator('vite-error-overlay .message');

  await page.goto(server.resolvedUrls!.local[0]);
  await page.getByRole('heading', { name: 'Soup' }).waitFor();
  await overlay.getByText('Did you mean "name"?').waitFor();
  await page.reload();
  await overlay.getByText('Did you mean "name"?').waitFor();

  // Vite reloads no page for a file that only the check reads.
  write(root, { 'menu.html': '<h1>{{ dish.name }}!</h1>', 'other.ts': 'export const a: string = 1;' });
  await overlay.getByText('other.ts:1:14').waitFor();
  expect(await overlay.textContent()).not.toContain('nmae');
  write(root, { 'other.ts': 'export const a = 1;' });
  await overlay.waitFor({ state: 'detached' });
  await page.getByRole('heading', { name: 'Soup!' }).waitFor();
});
