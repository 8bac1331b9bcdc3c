// Runs a pnpm command on a machine that has only npm, installing the workspace first.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const installedPnpm = fileURLToPath(new URL('node_modules/pnpm/bin/pnpm.cjs', root));

function pnpm(...args) {
  const options = { cwd: root, stdio: 'inherit', env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' } };
  const { status } = existsSync(new URL('node_modules/.modules.yaml', root))
    ? spawnSync(process.execPath, [installedPnpm, ...args], options)
    : spawnSync('npx', ['-y', packageManager, ...args], { ...options, shell: process.platform === 'win32' });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  const installed = new URL('node_modules/.pnpm/lock.yaml', root);
  return (
    existsSync(installed) && readFileSync(installed).equals(readFileSync(new URL('pnpm-lock.yaml', root)))
  );
}

if (!isInstalled()) pnpm('install', '--frozen-lockfile', '--config.confirmModulesPurge=false');
pnpm(...process.argv.slice(2));
