// The project in tests/xcon/starter is set up as XCon's starters are, with the steps of docs/migrating.md applied.
import { launchChromium, type Browser } from '@vitrine/test-kit';
import { availableBrowser } from '@vitrine/test-kit/find-browser';
import { unzipSync } from 'fflate';
import { spawn } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { install, run, tools, writeFiles } from '../test-support/project';
import { projectFolder, tarballOf } from './packed';

const project = projectFolder('xcon');

beforeAll(async () => {
  const tarballs = ['reactivity', 'di', 'template', 'player-bridge', 'widget'].map(tarballOf);
  await install(project, [...tarballs, 'typescript@~5.5.2', ...tools('vite')]);
  cpSync(join(import.meta.dirname, '../xcon/starter'), project, { recursive: true });
});

test("passes the starters' own TypeScript", async () => {
  expect(await run(project, process.execPath, 'node_modules/typescript/bin/tsc')).toBe('');
});

describe.skipIf(!availableBrowser('Chromium'))('in Chromium', () => {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  async function expectToPlay(url: string) {
    const page = await browser.newPage();
    const log: string[] = [];
    page.on('console', (message) => /^\[vite]|404/.test(message.text()) || log.push(message.text()));
    page.on('pageerror', (error) => log.push(error.message));
    await page.goto(url);
    await page.click('basket-panel .buy');
    await page.click('basket-panel .buy');
    const style = (selector: string, name: string) =>
      page.$eval(selector, (element, name) => getComputedStyle(element).getPropertyValue(name), name);
    expect(await page.textContent('output')).toBe('6 EUR');
    expect([
      await style('h1', 'color'),
      await style('h1', 'font-family'),
      await style('.buy', 'background-color'),
      await style('.buy', 'padding-top'),
      await style('#outside', 'padding-top'),
    ]).toEqual(['rgb(16, 94, 140)', 'sans-serif', 'rgb(16, 94, 140)', '12px', '1px']);
    expect(log).toEqual(['[shop] made on shop-root', '[shop] the canvas is 40 wide']);
    await page.close();
  }

  test('runs in the dev server', async () => {
    const vite = spawn(process.execPath, ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1'], {
      cwd: project,
    });
    onTestFinished(() => void vite.kill());
    let output = '';
    for (const stream of [vite.stdout, vite.stderr]) stream.on('data', (text) => (output += text));
    const address = () => stripVTControlCharacters(output).match(/http:\S+/)?.[0];
    await expect.poll(address, { timeout: 60_000 }).toBeDefined();
    await expectToPlay(address()!);
    expect(output).not.toMatch(/error|fail/i);
  });

  test('plays from its zip', async () => {
    const log = await run(project, 'npx', '--no', 'vite', 'build');
    expect(log).not.toMatch(/\[vitrine\]|\[(?!PLUGIN_TIMINGS)[A-Z_]+\]|\(!\)/);
    const player = projectFolder('xcon player');
    writeFiles(player, unzipSync(readFileSync(join(project, 'dist/widget.zip'))));
    await expectToPlay(pathToFileURL(join(player, 'index.html')).href);
  });
});
