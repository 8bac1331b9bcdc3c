import { resolve } from 'node:path';
import type * as TS from 'typescript';
import { Refusal } from '../refusal';
import type { TypeScript } from './load-typescript';

/** A check writes nothing, whatever the project's own options say. */
export const NO_OUTPUT: TS.CompilerOptions = { noEmit: true, emitDeclarationOnly: false };

/** The tsconfig that `project` names, a file or its folder, or else the nearest to `folder`. */
export function findConfig(ts: TypeScript, folder: string, project?: string): string {
  if (project === undefined) {
    const found = ts.findConfigFile(folder, ts.sys.fileExists);
    if (found) return found;
    throw new Refusal('check', `there is no tsconfig.json in ${folder} or above it. Run \`npx tsc --init\`.`);
  }
  const path = resolve(folder, project);
  const file = ts.sys.directoryExists(path) ? resolve(path, 'tsconfig.json') : path;
  if (ts.sys.fileExists(file)) return file;
  throw new Refusal('check', `there is no ${file}. Give --project a tsconfig.json, or its folder.`);
}

/** `file` and the projects that it refers to, each once. A reference that leads nowhere is the compiler's to report. */
export function readConfigs(ts: TypeScript, file: string): Map<string, TS.ParsedCommandLine> {
  const configs = new Map<string, TS.ParsedCommandLine>();
  const read = (path: string): void => {
    if (configs.has(path)) return;
    const config = ts.getParsedCommandLineOfConfigFile(path, NO_OUTPUT, {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic({ messageText }) {
        throw new Refusal(
          'check',
          `${ts.flattenDiagnosticMessageText(messageText, ' ')} Make it a readable file.`,
        );
      },
    })!;
    configs.set(path, config);
    const references = config.projectReferences?.map((reference) =>
      ts.resolveProjectReferencePath(reference),
    );
    references?.filter((reference) => ts.sys.fileExists(reference)).forEach(read);
  };
  read(file.replaceAll('\\', '/'));
  return configs;
}
