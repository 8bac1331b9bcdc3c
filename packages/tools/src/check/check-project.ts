import type * as TS from 'typescript';
import { findConfig, NO_OUTPUT, readConfigs } from '../project/configs';
import { loadTypeScript, type TypeScript } from '../project/load-typescript';
import { checkProgram, combine, type Result } from './check-program';
import { findingOf } from './finding';

export interface ProjectPlace {
  folder: string;
  /** A tsconfig or its folder. By default the nearest to `folder`. */
  project?: string;
}

/** As `tsc` reads files, but a referenced project counts by its sources, so that nothing has to be built first. */
function hostOptions(ts: TypeScript): object {
  return {
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    useSourceOfProjectReferenceRedirect: () => true,
  };
}

export function checkProject({ folder, project }: ProjectPlace): Result {
  const ts = loadTypeScript(folder);
  const configs = [...readConfigs(ts, findConfig(ts, folder, project)).values()];
  const results = configs.map((config) => {
    const program = ts.createProgram({
      rootNames: config.fileNames,
      options: config.options,
      projectReferences: config.projectReferences,
      configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(config),
      host: { ...ts.createCompilerHost(config.options), ...hostOptions(ts) },
    });
    return checkProgram(ts, program);
  });
  return combine(results);
}

/** Long enough for an editor that saves several files at once. */
const SETTLING_TIME = 100;

/** Checks now and after each change of a script, a template or the configuration, until the process ends. */
export function watchProject({ folder, project }: ProjectPlace, onResult: (result: Result) => void): void {
  const ts = loadTypeScript(folder);
  const programs = new Map<string, TS.Program>();
  const templateWatchers = new Map<string, TS.FileWatcher>();
  let timer: NodeJS.Timeout | undefined;

  const check = (): void => {
    const result = combine([...programs.values()].map((program) => checkProgram(ts, program)));
    for (const [file, watcher] of templateWatchers) {
      if (result.templateFiles.includes(file)) continue;
      watcher.close();
      templateWatchers.delete(file);
    }
    for (const file of result.templateFiles)
      if (!templateWatchers.has(file)) templateWatchers.set(file, ts.sys.watchFile!(file, schedule, 250));
    onResult(result);
  };
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(check, SETTLING_TIME);
  };

  for (const config of readConfigs(ts, findConfig(ts, folder, project)).keys()) {
    const onUnreadableConfig = (diagnostic: TS.Diagnostic): void =>
      onResult({ ...combine([]), findings: [findingOf(ts, diagnostic)] });
    const host = ts.createWatchCompilerHost(
      config,
      NO_OUTPUT,
      ts.sys,
      ts.createAbstractBuilder,
      onUnreadableConfig,
      () => {},
    );
    host.afterProgramCreate = (builder): void => {
      programs.set(config, builder.getProgram());
      schedule();
    };
    ts.createWatchProgram(Object.assign(host, hostOptions(ts)));
  }
}
