import { resolve } from 'node:path';
import ts from 'typescript';

/** Type-checks `files` as an application would, and returns the compiler's messages. */
export function typeErrors(files: string[], options: ts.CompilerOptions): string[] {
  const base = resolve(import.meta.dirname, '../../../tsconfig.base.json');
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const parsed = ts.getParsedCommandLineOfConfigFile(base, {}, host)!;
  const program = ts.createProgram(files, {
    ...parsed.options,
    noUnusedLocals: false,
    noUnusedParameters: false,
    lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
    ...options,
  });
  return files
    .map((file) => program.getSourceFile(file)!)
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, start, messageText }) => {
      const line = file!.getLineAndCharacterOfPosition(start!).line + 1;
      return `${file!.fileName}:${line} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
}
