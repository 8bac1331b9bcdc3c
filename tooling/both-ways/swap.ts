import type { Plugin as EsbuildPlugin } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'vite';

const folder = dirname(fileURLToPath(import.meta.url));
const twin = join(folder, 'twin.ts');
const entry = resolve(folder, '../../packages/template/src/index');

function isEntry(source: string, importer: string | undefined): boolean {
  if (!importer || importer === twin) return false;
  return source === '@vitrine/template' || resolve(dirname(importer), source).replace(/\.ts$/, '') === entry;
}

/** Has everybody but the twin import the twin in place of `@vitrine/template`. The twin's own imports count `from` a folder. */
export function swapInVite({ from }: { from?: string } = {}): Plugin {
  return {
    name: 'both-ways',
    enforce: 'pre',
    resolveId(source, importer) {
      if (from && importer === twin) return this.resolve(source, join(from, 'index.ts'));
      return isEntry(source, importer) ? twin : undefined;
    },
  };
}

export function swapInEsbuild(): EsbuildPlugin {
  return {
    name: 'both-ways',
    setup: (build) =>
      build.onResolve({ filter: /template$|index$/ }, ({ path, importer }) =>
        isEntry(path, importer) ? { path: twin } : undefined,
      ),
  };
}
