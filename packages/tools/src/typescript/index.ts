import type * as TS from 'typescript';
import { requireSupported } from '../project/load-typescript';
import { completions } from './completions';
import { diagnostics } from './diagnostics';
import { navigation } from './navigation';
import { Workspace } from './workspace';

type Method = (...args: unknown[]) => unknown;

/** A fault in the plugin goes to the server's log, and must not take TypeScript's own answers with it. */
function withFallback(
  methods: Partial<TS.LanguageService>,
  ts: typeof TS,
  { languageService, project }: TS.server.PluginCreateInfo,
): Partial<TS.LanguageService> {
  const guard =
    (name: string, method: Method): Method =>
    (...args) => {
      try {
        return method(...args);
      } catch (error) {
        if (error instanceof ts.OperationCanceledException) throw error;
        project.projectService.logger.msg(`[vitrine] ${name}: ${(error as Error).stack}`, ts.server.Msg.Err);
        return (languageService[name as keyof TS.LanguageService] as Method)(...args);
      }
    };
  return Object.fromEntries(
    Object.entries(methods).map(([name, method]) => [name, guard(name, method as Method)]),
  );
}

/**
 * Gives an editor errors, completion, hover, definitions and rename in inline templates.
 *
 * @example
 * // tsconfig.json
 * { "compilerOptions": { "plugins": [{ "name": "@vitrine/tools/typescript" }] } }
 */
export default function plugin({ typescript: ts }: { typescript: typeof TS }): TS.server.PluginModule {
  return {
    create(info) {
      requireSupported(ts.version);
      // The editor's own service still sees the files as they are, and answers all that is not about a template.
      const workspace = new Workspace(ts, info);
      const own = { ...diagnostics(workspace), ...completions(workspace), ...navigation(workspace) };
      return { ...info.languageService, ...withFallback(own, ts, info) };
    },
  };
}
