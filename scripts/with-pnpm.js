// Runs a pnpm command on a machine that has only npm, installing the workspace first.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const installedPnpm = fileURLToPath(new URL('node_modules/pnpm/bin/pnpm.cjs', root));

process.env.PATH = fileURLToPath(new URL('node_modules/.bin', root)) + delimiter + process.env.PATH;
process.env.TURBO_TELEMETRY_DISABLED = '1';

function run(command, ...args) {
  const shell = process.platform === 'win32' && command !== process.execPath;
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', shell });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

function pnpm(...args) {
  if (existsSync(new URL('node_modules/.modules.yaml', root))) run(process.execPath, installedPnpm, ...args);
  else run('npx', '-y', packageManager, ...args);
}

function isInstalled() {
  const installed = new URL('node_modules/.pnpm/lock.yaml', root);
  return (
    existsSync(installed) && readFileSync(installed).equals(readFileSync(new URL('pnpm-lock.yaml', root)))
  );
}

if (!isInstalled()) pnpm('install', '--frozen-lockfile', '--config.confirmModulesPurge=false');

// `pnpm exec` would put a relative folder first on PATH, and turbo then fails to start pnpm from a package's folder.
const [command, ...args] = process.argv.slice(2);
if (command === 'exec') run(...args);
else pnpm(command, ...args);
