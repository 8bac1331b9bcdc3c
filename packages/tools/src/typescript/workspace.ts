import type * as TS from 'typescript';
import type { Segment } from '../check/translate/code';
import type { Insertion } from '../check/extended-file';
import { nodeAt, TypedTemplates } from '../check/typed-templates';
import type { Widget } from '../project/find-widgets';
import type { TypeScript } from '../project/load-typescript';
import { Project } from '../project/project';

/** A position in an inline template, and the same in its translation. */
export interface Cursor {
  typed: TypedTemplates;
  insertion: Insertion;
  segment: Segment;
  fileName: string;
  position: number;
}

/** Keeps what is known about an editor's project for as long as that does not change. */
export class Workspace {
  readonly service: TS.LanguageService;
  private known?: Project;
  private readonly typedBySubject = new Map<string, TypedTemplates>();

  constructor(
    readonly ts: TypeScript,
    readonly info: TS.server.PluginCreateInfo,
  ) {
    this.service = info.languageService;
  }

  /** The server that only parses, and answers while the real one loads, has none. */
  private get program(): TS.Program | undefined {
    const isSemantic = this.info.project.projectService.serverMode === this.ts.LanguageServiceMode.Semantic;
    return isSemantic ? this.service.getProgram() : undefined;
  }

  get project(): Project | undefined {
    const { program } = this;
    if (this.known?.program !== program || this.hasStaleTemplate()) {
      this.typedBySubject.clear();
      this.known = program && new Project(this.ts, program);
    }
    return this.known;
  }

  /**
   * With the templates of the widgets that `fileName` has a part of, and of any other that may hold the `sought` name.
   * Nothing if there are none.
   */
  typed(fileName: string, sought?: string): { typed: TypedTemplates; widgets: Widget[] } | undefined {
    const { project } = this;
    const file = project?.program.getSourceFile(fileName);
    // A template may spell a prop with dashes.
    const plain = (text: string): string => text.toLowerCase().replaceAll('-', '');
    const isConcerned = ({ members, template, registration }: Widget): boolean =>
      [...members.classes, registration].some((node) => node.getSourceFile() === file) ||
      (template?.kind === 'written' && template.file === file) ||
      (!!sought && !!template && 'source' in template && plain(template.source.text).includes(plain(sought)));
    const widgets = project?.widgets.filter(isConcerned);
    if (!project || !widgets?.length) return;
    const subject = widgets.map((widget) => project.widgets.indexOf(widget)).join();
    if (!this.typedBySubject.has(subject)) {
      // Each holds a type checker, so only the last two are kept.
      for (const old of [...this.typedBySubject.keys()].slice(0, -1)) this.typedBySubject.delete(old);
      this.typedBySubject.set(subject, new TypedTemplates(project, widgets));
    }
    return { typed: this.typedBySubject.get(subject)!, widgets };
  }

  /** The name at a position, which a rename or a search is about. */
  nameAt(fileName: string, position: number): string {
    const text = this.program?.getSourceFile(fileName)?.text ?? '';
    const [before] = /[\p{ID_Continue}$]*$/u.exec(text.slice(Math.max(position - 100, 0), position))!;
    return before + /^[\p{ID_Continue}$]*/u.exec(text.slice(position))![0];
  }

  cursorAt(fileName: string, position: number, sought?: string): Cursor | undefined {
    if (!this.isInString(fileName, position)) return;
    const widget = this.project?.widgets.find(({ template }) => {
      if (template?.kind !== 'written' || template.file.fileName !== fileName) return false;
      return template.source.covers(position);
    });
    const typed = widget && this.typed(fileName, sought)?.typed;
    const file = typed?.files.get(widget!.declaration.getSourceFile().fileName);
    const insertion = file?.insertions.find(({ translation }) => translation.widget === widget);
    const segment = insertion?.translation.code.segments.find(
      ({ word, span }) => word && span.start <= position && position <= span.end,
    );
    if (!typed || !file || !insertion || !segment) return;
    const offset = Math.min(position - segment.span.start, segment.end - segment.start);
    return {
      typed,
      insertion,
      segment,
      fileName: file.original.fileName,
      position: insertion.start + segment.start + offset,
    };
  }

  /** Spares ordinary code the search for widgets at each keystroke. */
  private isInString(fileName: string, position: number): boolean {
    const file = this.program?.getSourceFile(fileName);
    const node = file && nodeAt(file, { start: position, end: position });
    return !!node && (this.ts.isStringLiteral(node) || this.ts.isTemplateLiteralToken(node));
  }

  /** The editor does not tell its TypeScript server about HTML files. */
  private hasStaleTemplate(): boolean {
    const { fileExists, readFile } = this.ts.sys;
    return !!this.known?.widgets.some(({ template }) =>
      template?.kind === 'file'
        ? readFile(template.file.fileName) !== template.file.text
        : template?.kind === 'missing' && fileExists(template.fileName),
    );
  }
}
