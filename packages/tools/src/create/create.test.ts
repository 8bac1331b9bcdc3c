import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { emptyFolder, toolsFolder } from '../test-support/project';
import { nameOf } from './manifest';

function create(cwd: string, ...args: string[]) {
  const command = [join(toolsFolder, 'bin/vitrine.js'), 'create', ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

test.each([
  [[], 'it needs a folder'],
  [['new', 'menu'], 'it takes one folder, not also "menu"'],
  [['new', '--starter', 'mneu'], 'there is no starter "mneu". Did you mean "menu"?'],
  [['.', '--yes'], 'is not empty: it holds README.md'],
  [['README.md'], 'README.md is a file'],
  [['README.md/new'], 'cannot write'],
])('%j is refused, and nothing is written', (args, message) => {
  const folder = emptyFolder();
  writeFileSync(join(folder, 'README.md'), 'Mine');
  const before = readdirSync(folder);
  expect(create(folder, ...args)).toEqual({ status: 1, output: expect.stringContaining(message) });
  expect(readdirSync(folder)).toEqual(before);
  expect(readFileSync(join(folder, 'README.md'), 'utf8')).toBe('Mine');
});

test.each([
  ['Café Menü (2)', 'cafe-menu-2'],
  ["it's $&", 'it-s'],
  ['菜单', 'widget'],
])('the folder %s gives the name %s', (folder, name) => {
  expect(nameOf(join('projects', folder))).toBe(name);
});
