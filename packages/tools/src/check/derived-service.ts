import type * as TS from 'typescript';
import type { Compilation } from '../project/written-values';

/** What every supported TypeScript has, but does not declare. */
interface ResolvingProgram extends TS.Program {
  getResolvedModule(
    file: TS.SourceFile,
    name: string,
    mode: TS.ResolutionMode,
  ): TS.ResolvedModuleWithFailedLookupLocations | undefined;
}

/**
 * A language service for the same program with other text in some files. It shares all the other files, parsed and
 * bound, and the resolved imports, so it costs little and cannot disagree with the original.
 */
export class DerivedService {
  readonly service: TS.LanguageService;
  private readonly texts = new Map<string, { text: string; version: string; file?: TS.SourceFile }>();
  private version = 0;

  constructor({ ts, program }: Compilation) {
    const originalOf = (fileName: string): TS.SourceFile | undefined => {
      const file = program.getSourceFile(fileName) as TS.SourceFile & {
        redirectInfo?: { unredirected: TS.SourceFile };
      };
      return file?.redirectInfo?.unredirected ?? file;
    };
    const versionOf = (fileName: string): string =>
      this.texts.get(fileName)?.version ??
      (originalOf(fileName) as { version?: string } | undefined)?.version ??
      '';
    const provide: TS.DocumentRegistry['acquireDocumentWithKey'] = (
      fileName,
      _path,
      _host,
      _key,
      snapshot,
      version,
      kind,
      options,
    ) => {
      const replaced = this.texts.get(fileName);
      if (!replaced) return originalOf(fileName)!;
      return (replaced.file ??= ts.createLanguageServiceSourceFile(
        fileName,
        snapshot,
        options!,
        version,
        false,
        kind,
      ));
    };
    const registry = {
      ...ts.createDocumentRegistry(),
      acquireDocumentWithKey: provide,
      updateDocumentWithKey: provide,
      releaseDocumentWithKey(): void {},
    };
    const host: TS.LanguageServiceHost & { useSourceOfProjectReferenceRedirect(): boolean } = {
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      useSourceOfProjectReferenceRedirect: () => true,
      getCurrentDirectory: () => program.getCurrentDirectory(),
      getProjectVersion: () => String(this.version),
      getCompilationSettings: () => program.getCompilerOptions(),
      getProjectReferences: () => program.getProjectReferences(),
      getScriptFileNames: () => [...program.getRootFileNames()],
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptVersion: versionOf,
      getScriptSnapshot: (fileName) => {
        const text = (this.texts.get(fileName) ?? originalOf(fileName))?.text;
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      resolveModuleNameLiterals: (literals, _name, reference, options, file) =>
        literals.map((literal) => {
          const mode = ts.getModeForUsageLocation(file, literal, reference?.commandLine.options ?? options);
          return (
            (program as ResolvingProgram).getResolvedModule(file, literal.text, mode) ?? {
              resolvedModule: undefined,
            }
          );
        }),
    };
    this.service = ts.createLanguageService(host, registry);
  }

  get program(): TS.Program {
    return this.service.getProgram()!;
  }

  /** Returns whether that is a change. */
  setText(fileName: string, text: string): boolean {
    if (this.texts.get(fileName)?.text === text) return false;
    this.texts.set(fileName, { text, version: `derived ${++this.version}` });
    return true;
  }
}
