import { vitrine, type VitrineOptions } from '@vitrine/player-bridge/vite';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build, createLogger } from 'vite';
import { root } from '../../scripts/packages.js';

export function filesUnder(folder: string): Record<string, Buffer> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = entries.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(
    paths.map((path) => [path.slice(folder.length + 1).replaceAll('\\', '/'), readFileSync(path)]),
  );
}

/** A real font that is installed in any case: the icons of Playwright's trace viewer. */
function findFont() {
  const playwright = createRequire(join(root, 'tooling/test-kit/package.json')).resolve('playwright-core');
  const folder = join(dirname(playwright), 'lib/vite/traceViewer');
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.ttf'))!,
  );
}

/** Builds the board in `folder`, with the built packages, and gives its output and its warnings. */
export async function buildBoard(folder: string, options: VitrineOptions) {
  cpSync(join(import.meta.dirname, 'board'), folder, { recursive: true });
  cpSync(findFont(), join(folder, 'src/icons.ttf'));
  symlinkSync(join(root, 'tests/node_modules'), join(folder, 'node_modules'), 'junction');
  const warnings: string[] = [];
  const warn = (message: string) => void (/_TIMINGS/.test(message) || warnings.push(message));
  await build({
    root: folder,
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...createLogger('silent'), warn, warnOnce: warn },
    // Every picture is then a file, which is the harder case.
    build: { assetsInlineLimit: 0 },
    plugins: [vitrine(options)],
  });
  return { warnings, files: filesUnder(join(folder, 'dist')) };
}
