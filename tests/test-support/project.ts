import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { root } from '../../scripts/packages.js';

export type Files = Record<string, string | Uint8Array>;

const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

// A user's shell: nothing of the checkout on PATH, and nothing left by the package manager or the test runner.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|execpath)|pnpm_|vitest|node_(env|path)$|test$)/i.test(name),
  ),
);
env.PATH = env
  .PATH!.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

/** Gives what the command printed, and fails with it too. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd, env, shell: process.platform === 'win32' };
    execFile(command, args, options, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout + stderr),
    );
  });
}

export function writeFiles(folder: string, files: Files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Development tools, in the versions that the repository uses. */
export const tools = (...names: string[]) => names.map((name) => `${name}@${devDependencies[name]}`);

/** Makes `folder` an npm project and installs into it. */
export async function install(folder: string, specifiers: string[]) {
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specifiers);
}
