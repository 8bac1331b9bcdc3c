import { transformSync } from 'esbuild';
import ts from 'typescript';
import type { Plugin } from 'vite';

const settings = {
  'legacy-assign': { experimentalDecorators: true, useDefineForClassFields: false },
  'legacy-define': { experimentalDecorators: true, useDefineForClassFields: true },
  standard: { experimentalDecorators: false, useDefineForClassFields: true },
};
type Options = (typeof settings)['standard'];

const compilers = {
  tsc: (source: string, options: Options) => {
    const { outputText, sourceMapText } = ts.transpileModule(source, {
      compilerOptions: {
        ...options,
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.ESNext,
        sourceMap: true,
      },
    });
    return { code: outputText.replace(/^\/\/# sourceMappingURL.*/m, ''), map: sourceMapText };
  },
  esbuild: (source: string, compilerOptions: Options) =>
    transformSync(source, {
      loader: 'ts',
      target: 'es2022',
      sourcemap: true,
      tsconfigRaw: { compilerOptions },
    }),
};

/**
 * Runs each `*.decorators.test.ts` six times: compiled by tsc and by esbuild, under each decorator setting.
 * A test reads which as `import.meta.compiler` and `import.meta.setting`.
 */
export function decoratorCompilers(): Plugin {
  return {
    name: 'decorator-compilers',
    enforce: 'pre',
    // Vite's own pass would apply the repository's class field setting on top of the one under test.
    config: () => ({ oxc: { exclude: [/\.js$/, /\.decorators\.test\.ts/] } }),
    transform(source, id) {
      const [path, query] = id.split('?');
      if (!path.endsWith('.decorators.test.ts')) return;
      if (query) {
        const [compiler, setting] = new URLSearchParams(query).get('variant')!.split('_');
        const marked = source
          .replaceAll('import.meta.compiler', `'${compiler}'`)
          .replaceAll('import.meta.setting', `'${setting}'`);
        const { code, map } = compilers[compiler as 'tsc'](marked, settings[setting as 'standard']);
        return { code, map: { ...JSON.parse(map!), sources: [path], sourcesContent: [source] } };
      }
      const suites = Object.keys(compilers).flatMap((compiler) =>
        Object.keys(settings).map((setting) => {
          const variant = JSON.stringify(`${path}?variant=${compiler}_${setting}`);
          return `describe('${compiler}, ${setting}', async () => { await import(${variant}); });`;
        }),
      );
      return { code: `import { describe } from 'vitest';\n${suites.join('\n')}`, map: null };
    },
  };
}
