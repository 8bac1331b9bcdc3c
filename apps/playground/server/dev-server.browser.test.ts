import { unzipSync } from 'fflate';
import { spawn, type ChildProcess } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { usePlayground } from '../src/test-support/use-playground';

// The tests edit sources, so they run on a copy of the repository, in which nothing is built.
const repository = join(import.meta.dirname, '../../..');
const copy = realpathSync(mkdtempSync(join(tmpdir(), 'vitrine-dev-')));
let server: ChildProcess;
let output = '';
const address = () => /http:\S+/.exec(stripVTControlCharacters(output))?.[0];
const playground = usePlayground(() => address()!);

/** Copies a folder, and links what is installed in it, but for the workspace's own packages and Vite's cache. */
function mirror(path: string): void {
  const filter = (source: string) => {
    if (basename(source) !== 'node_modules') return !/^(dist|\.turbo)$/.test(basename(source));
    linkInstalled(source);
    return false;
  };
  cpSync(join(repository, path), join(copy, path), { recursive: true, filter });
}

function linkInstalled(folder: string): void {
  const target = join(copy, folder.slice(repository.length));
  mkdirSync(target, { recursive: true });
  for (const name of readdirSync(folder).filter((each) => !/^(\.|@vitrine$)/.test(each))) {
    symlinkSync(join(folder, name), join(target, name), 'junction');
  }
}

function edit(path: string, change: (text: string) => string): void {
  writeFileSync(join(copy, path), change(readFileSync(join(copy, path), 'utf8')));
}

beforeAll(async () => {
  ['package.json', 'pnpm-workspace.yaml', 'tsconfig.base.json', 'tooling', 'packages', 'apps'].forEach(
    mirror,
  );
  linkInstalled(join(repository, 'node_modules'));
  server = spawn(process.execPath, ['server/vite.js', '--host', '127.0.0.1', '--port', '0'], {
    cwd: join(copy, 'apps/playground'),
    env: { ...process.env, NODE_ENV: 'development' },
  });
  await new Promise((resolve, reject) => {
    for (const stream of [server.stdout!, server.stderr!])
      stream.on('data', (text) => ((output += text), address() && resolve(null)));
    server.on('exit', () => reject(new Error(output)));
  });
});
afterAll(async () => {
  if (server?.exitCode === null) await new Promise((resolve) => server.on('exit', resolve).kill());
  rmSync(copy, { recursive: true });
});

test("an edit to a package's source or to an example reaches the open page and the download", async () => {
  const { page } = playground;
  page.setDefaultTimeout(60_000);
  const board = await playground.play('departures');

  edit('packages/template/src/bind.ts', (text) => `${text}\ndocument.documentElement.dataset.edited = '';`);
  await page.locator('html[data-edited]').waitFor();
  await board.locator('html[data-edited] li').first().waitFor();

  edit('apps/playground/examples/departures/departures.html', (text) =>
    text.replace('Departures', 'Edited heading'),
  );
  await board.getByRole('heading', { name: 'Edited heading' }).waitFor();

  const zip = await fetch(`${address()}downloads/departures.zip`);
  const files = Object.values(unzipSync(new Uint8Array(await zip.arrayBuffer())));
  expect(Buffer.concat(files).toString()).toContain('Edited heading');
  expect((await fetch(`${address()}downloads/unknown.zip`)).status).toBe(404);
  expect(output).not.toMatch(/error|warn|\(!\)/i);
}, 180_000);
