import type { Plugin } from 'vite';
import type { Generated } from '../compile/build/generated-module';
import { parseModule } from '../compile/build/modules';
import { notesOn } from '../compile/build/notes';
import { rewriteModule, type Rewritten } from '../compile/build/rewrite-module';
import { Obstacle } from '../compile/obstacle';

const GENERATED = /\.vitrine-\d+\.js$|vitrine-styles-\w+\.js$/;

/** Compiles the widgets' templates and styles in a build. It must come before the packager, which reads the result. */
export function compileWidgets(): Plugin {
  const generated = new Map<string, Generated>();
  const rewritten = new Map<string, Rewritten>();
  return {
    name: 'vitrine:compile',
    apply: 'build',
    enforce: 'pre',
    buildStart: () => rewritten.clear(),
    resolveId: { filter: { id: GENERATED }, handler: (id) => (generated.has(id) ? id : null) },
    load: { filter: { id: GENERATED }, handler: (id) => generated.get(id) },
    transform: {
      filter: {
        id: { include: /^[^\0?]+\.[cm]?[jt]sx?$/, exclude: [/\/node_modules\//, GENERATED] },
        code: /vitrine\/(widget|template)['"]|@Widget\b/,
      },
      async handler(code, file) {
        const module = parseModule(this, file, code);
        if (!module) return;
        const result = await rewriteModule(this, module);
        rewritten.set(file, result);
        for (const { result: widget } of result.outcomes)
          if (!(widget instanceof Obstacle)) for (const [id, each] of widget.modules) generated.set(id, each);
        return result.code === code ? null : { code: result.code, map: null };
      },
    },
    buildEnd(failure): void {
      if (failure) return;
      const { left, warnings, error } = notesOn(rewritten, this.environment.config.root);
      if (error) this.error(`[vitrine] compile: ${error}`);
      for (const warning of warnings) this.warn(`[vitrine] ${warning}`);
      for (const note of left) this.environment.logger.info(`[vitrine] compile: ${note}`);
    },
  };
}
