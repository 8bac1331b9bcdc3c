import type { Node } from 'acorn';
import type { Widget } from '../../project/find-widgets';
import type { Project } from '../../project/project';
import type { SourceText, Span } from '../../read/source-text';
import type { DomTypes } from '../dom-types';
import type { Code } from './code';

/** Reads that differ from TypeScript's: a signal is its value, and what has no known shape may be anything. */
export interface ReadKind {
  signal: boolean;
  any: boolean;
}

export type ReadKinds = Map<Node, ReadKind>;

/** One template's translation: what goes into it, and what is collected on the way. */
export interface Translation {
  project: Project;
  dom: DomTypes;
  widget: Widget;
  readKinds: ReadKinds;
  code: Code;
  /** The fields that `x:ref` makes. */
  refs: Set<string>;
  /** The members that the template shows, that it changes, and that it names in any way. */
  shown: Set<string>;
  changed: Set<string>;
  named: Set<string>;
  /** The widgets whose types it needs. */
  nested: Set<Widget>;
}

/** A condition that is known to hold. */
export interface Guard {
  text: string;
  write(): void;
}

/** What holds at one place of a template. */
export interface Scope {
  translation: Translation;
  /** Each local name, and whether a signal in it is read as its value. */
  locals: Map<string, boolean>;
  guards: Guard[];
  /** In a handler or a target, where nothing is shown. */
  acting?: boolean;
}

/** A place inside an expression. */
export interface ScriptScope extends Scope {
  source: SourceText;
}

export const spanOf = ({ source }: ScriptScope, { start, end }: Node): Span => source.span(start, end);
export const textOf = ({ source }: ScriptScope, { start, end }: Node): string =>
  source.text.slice(start, end);

export function guarded<Inner extends Scope>(scope: Inner, guard: Guard): Inner {
  return { ...scope, guards: [...scope.guards, guard] };
}

export function negated({ translation: { code } }: Scope, { text, write }: Guard): Guard {
  return {
    text,
    write(): void {
      code.write('!(');
      write();
      code.write(')');
    },
  };
}
