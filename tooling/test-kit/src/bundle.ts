import { build, type BuildOptions } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { adjustments } from './adjustments.ts';

const tsconfig = fileURLToPath(new URL('../../../tsconfig.base.json', import.meta.url));

/** Bundles TypeScript `source` into a classic script. `@vitrine/*` resolves to the packages' sources. */
export async function bundle(source: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source, loader: 'ts', resolveDir: process.cwd() },
    bundle: true,
    format: 'iife',
    target: 'es2022',
    tsconfig,
    plugins: adjustments.plugins,
    logLevel: 'silent',
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}
