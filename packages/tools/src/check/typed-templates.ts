import type * as TS from 'typescript';
import type { Widget } from '../project/find-widgets';
import type { Project } from '../project/project';
import type { Compilation } from '../project/written-values';
import type { Span } from '../read/source-text';
import { DerivedService } from './derived-service';
import { DomTypes } from './dom-types';
import { ExtendedFile, type Insertion } from './extended-file';
import { readKindOf } from './read-kinds';
import type { ReadKinds, Translation } from './translate/scope';
import { translate } from './translate/translate';

/** The innermost node of `file` that covers `span`. */
export function nodeAt(file: TS.Node, { start, end }: Span): TS.Node {
  let node = file;
  for (
    let child;
    (child = node.forEachChild((each) => (each.pos <= start && end <= each.end ? each : undefined)));
  )
    node = child;
  return node;
}

/**
 * A project in which the templates of some widgets are TypeScript.
 *
 * A signal must become `.value` and not a call of some helper, or conditions would not narrow it. Only types tell
 * which reads are signals, so the templates are translated again until their types reveal no further one.
 */
export class TypedTemplates implements Compilation {
  readonly ts;
  readonly service: TS.LanguageService;
  readonly translations = new Map<Widget, Translation>();
  readonly files = new Map<string, ExtendedFile>();
  private readonly derived: DerivedService;

  constructor(
    readonly project: Project,
    widgets: Widget[],
  ) {
    this.ts = project.ts;
    this.derived = new DerivedService(project);
    this.service = this.derived.service;
    const dom = new DomTypes(project);
    const readKinds: ReadKinds = new Map();
    for (let due = widgets; due.length;) {
      for (const widget of due) {
        const template = project.templateOf(widget);
        if (template) this.translations.set(widget, translate(project, dom, widget, template, readKinds));
      }
      due = this.extendFiles().flatMap((file) =>
        file.insertions
          .filter((each) => this.learnReads(file, each))
          .map(({ translation }) => translation.widget),
      );
    }
  }

  get program(): TS.Program {
    return this.files.size ? this.derived.program : this.project.program;
  }

  get checker(): TS.TypeChecker {
    return this.program.getTypeChecker();
  }

  /** The node for a range of a translation. */
  nodeOf({ original }: ExtendedFile, insertion: Insertion, { start, end }: Span): TS.Node {
    return nodeAt(this.program.getSourceFile(original.fileName)!, {
      start: insertion.start + start,
      end: insertion.start + end,
    });
  }

  /** Returns those that changed. JavaScript files cannot hold a translation, so their templates have no types. */
  private extendFiles(): ExtendedFile[] {
    const byFile = new Map<TS.SourceFile, { translations: Translation[]; offered: Set<Widget> }>();
    const entryOf = ({ declaration }: Widget): { translations: Translation[]; offered: Set<Widget> } => {
      const file = declaration.getSourceFile();
      if (!byFile.has(file)) byFile.set(file, { translations: [], offered: new Set() });
      return byFile.get(file)!;
    };
    for (const translation of this.translations.values()) {
      entryOf(translation.widget).translations.push(translation);
      for (const nested of translation.nested) entryOf(nested).offered.add(nested);
    }
    return [...byFile].flatMap(([original, { translations, offered }]) => {
      if (!/\.[cm]?tsx?$/.test(original.fileName)) return [];
      const file = new ExtendedFile(this.project, original, translations, [...offered]);
      this.files.set(original.fileName, file);
      return this.derived.setText(original.fileName, file.text) ? file : [];
    });
  }

  /** Returns whether the translation has to be made again. */
  private learnReads(file: ExtendedFile, insertion: Insertion): boolean {
    const { code, readKinds } = insertion.translation;
    const known = readKinds.size;
    for (const segment of code.segments) {
      if (!segment.read || readKinds.has(segment.read)) continue;
      const type = this.checker.getTypeAtLocation(this.nodeOf(file, insertion, segment));
      const kind = readKindOf(this, type, segment.raw);
      if (kind) readKinds.set(segment.read, kind);
    }
    return readKinds.size > known;
  }
}
