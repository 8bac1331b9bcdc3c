import { transformAsync } from '@babel/core';
import { build } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

const solid = {
  name: 'solid',
  setup(builder) {
    builder.onLoad({ filter: /\.jsx$/ }, async ({ path }) => {
      const { code } = await transformAsync(await readFile(path, 'utf8'), { presets: ['solid'], cwd: root });
      return { contents: code };
    });
  },
};

/** A production bundle of `file`, against the packages' built files. `folder` may be the bench of another checkout. */
export async function buildApp(file, minify = true, folder = root) {
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: [file],
    bundle: true,
    minify,
    write: false,
    target: 'es2022',
    legalComments: 'none',
    define: { 'process.env.NODE_ENV': '"production"' },
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } },
    plugins: [solid],
  });
  return outputFiles[0].text;
}
