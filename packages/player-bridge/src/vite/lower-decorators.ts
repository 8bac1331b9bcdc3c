import type { ESTree, Plugin, Rolldown } from 'vite';
import { compilerOptionsOf, type CompilerOptions } from './compiler-options';
import { eraseImportedTypes } from './decorator-metadata';
import { applyEdits, type Edit } from './edits';
import type { Modules } from './exported-values';
import { languageOf, nodesOf, parse, scriptFiles } from './syntax';
import { uncoverFields } from './uncover-fields';

/**
 * Vite passes standard decorators through, and no browser runs them, so they are compiled here.
 * It compiles `experimentalDecorators` itself, for which the source is only mended.
 */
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
        if (compilerOptions.experimentalDecorators) {
          const edits = await mendLegacyDecorators(this, file, program!, compilerOptions);
          return edits.length ? { code: applyEdits(code, edits), map: null } : null;
        }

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

async function mendLegacyDecorators(
  context: Rolldown.TransformPluginContext,
  file: string,
  program: ESTree.Program,
  { useDefineForClassFields, emitDecoratorMetadata }: CompilerOptions,
): Promise<Edit[]> {
  const classes = nodesOf(program).filter((node) => node.type === 'ClassBody');
  const edits = useDefineForClassFields ? classes.flatMap(uncoverFields) : [];
  if (!emitDecoratorMetadata) return edits;
  // The context's own resolver would give the dev server's bundle of a dependency, which may not be written yet.
  const { createIdResolver } = await import('vite');
  const resolveId = createIdResolver(context.environment.getTopLevelConfig());
  const resolve: Modules['resolve'] = async (source, importer) =>
    (await resolveId(context.environment, source, importer)) ?? (await context.resolve(source, importer))?.id;
  return [...edits, ...(await eraseImportedTypes({ context, resolve }, file, program, classes))];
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
