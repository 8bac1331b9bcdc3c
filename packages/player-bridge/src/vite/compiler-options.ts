import type { ResolvedConfig } from 'vite';
import { languageOf } from './syntax';

export interface CompilerOptions {
  experimentalDecorators?: boolean;
  emitDecoratorMetadata?: boolean;
  useDefineForClassFields?: boolean;
  verbatimModuleSyntax?: boolean;
}

/** Compiling a probe shows the options exactly as Vite sees them, through `extends`, `references` and overrides. */
export async function compilerOptionsOf(file: string, config: ResolvedConfig): Promise<CompilerOptions> {
  if (languageOf(file).startsWith('js')) return {};
  const { transformWithOxc } = await import('vite');
  const { decorator, typescript } = config.oxc || {};
  const probe = 'import { unused } from "probe"; @decorator class Probe { unassigned; constructor(a: 1) {} }';
  const { code } = await transformWithOxc(probe, file, { decorator, typescript, sourcemap: false });
  return {
    experimentalDecorators: !code.includes('@decorator'),
    emitDecoratorMetadata: code.includes('design:paramtypes'),
    useDefineForClassFields: code.includes('unassigned'),
    verbatimModuleSyntax: code.includes('unused'),
  };
}
