import type { Plugin, ResolvedConfig } from 'vite';
import { languageOf, nodesOf, parse, scriptFiles } from './syntax';

/** Vite compiles `experimentalDecorators` itself but passes standard ones through, and no browser runs them. */
export function lowerDecorators(): Plugin {
  return {
    name: 'vitrine:decorators',
    enforce: 'pre',
    transform: {
      filter: { id: scriptFiles, code: /@|\baccessor\b/ },
      async handler(code, file) {
        const program = parse(this, code, file);
        const types = program ? nodesOf(program).map((node) => node.type) : [];
        if (!types.includes('Decorator') && !types.includes('AccessorProperty')) return;
        const compilerOptions = await compilerOptionsOf(file, this.environment.getTopLevelConfig());
        if (compilerOptions.experimentalDecorators) return;

        const { transform } = await loadEsbuild(file);
        const lowered = await transform(code, {
          loader: languageOf(file),
          sourcefile: file,
          sourcemap: true,
          charset: 'utf8',
          jsx: 'preserve',
          supported: { decorators: false },
          tsconfigRaw: { compilerOptions },
        });
        return { code: lowered.code, map: lowered.map };
      },
    },
  };
}

/** Compiling a probe shows the options exactly as Vite sees them, through `extends`, `references` and overrides. */
async function compilerOptionsOf(file: string, config: ResolvedConfig): Promise<Record<string, boolean>> {
  if (languageOf(file).startsWith('js')) return {};
  const { transformWithOxc } = await import('vite');
  const { decorator, typescript } = config.oxc || {};
  const probe = 'import { unused } from "probe"; @decorator class Probe { unassigned; }';
  const { code } = await transformWithOxc(probe, file, { decorator, typescript, sourcemap: false });
  return {
    experimentalDecorators: !code.includes('@decorator'),
    useDefineForClassFields: code.includes('unassigned'),
    verbatimModuleSyntax: code.includes('unused'),
  };
}

async function loadEsbuild(file: string): Promise<typeof import('esbuild')> {
  try {
    return await import('esbuild');
  } catch (cause) {
    throw new Error(
      `[vitrine] ${file}: standard decorators are compiled by esbuild, which could not be loaded. ` +
        'Run `npm install -D esbuild`, or turn on "experimentalDecorators" in tsconfig.json.',
      { cause },
    );
  }
}
