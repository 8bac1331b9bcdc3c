import type * as TS from 'typescript';
import { HOOKS } from '../check/rules/hooks';
import { BASE_MEMBERS, GLOBALS } from '../check/translate/names';
import { OPENING } from '../check/translate/translate';
import { toTextSpan } from './places';
import type { Cursor, Workspace } from './workspace';

/** A name that stands alone may become any member, whatever it happens to mean so far. */
const askingPosition = ({ segment, insertion, position }: Cursor): number =>
  segment.locals ? insertion.start + OPENING.length : position;

export function completions(workspace: Workspace): Partial<TS.LanguageService> {
  const { ts, service } = workspace;
  const { localVariableElement, memberVariableElement, variableElement } = ts.ScriptElementKind;

  const withNames = (members: TS.CompletionEntry[], locals: string[]): TS.CompletionEntry[] => {
    const entries = [
      ...locals.map((name) => ({ name, kind: localVariableElement, sortText: '0' })),
      ...members.filter(({ name }) => !HOOKS.includes(name)),
      ...BASE_MEMBERS.map((name) => ({ name, kind: memberVariableElement, sortText: '8' })),
      ...Object.keys(GLOBALS).map((name) => ({ name, kind: variableElement, sortText: '9' })),
    ];
    return entries.filter((entry, index) => entries.findIndex(({ name }) => name === entry.name) === index);
  };

  return {
    getCompletionsAtPosition(fileName, position, ...rest) {
      const cursor = workspace.cursorAt(fileName, position);
      if (!cursor) return service.getCompletionsAtPosition(fileName, position, ...rest);
      const found = cursor.typed.service.getCompletionsAtPosition(
        cursor.fileName,
        askingPosition(cursor),
        {},
      );
      if (found?.isGlobalCompletion) return undefined;
      const { locals, span, incomplete } = cursor.segment;
      const entries = (found?.entries ?? [])
        .filter(({ name, kind }) => !name.startsWith('#') && kind !== ts.ScriptElementKind.warning)
        .map((entry) => ({ ...entry, replacementSpan: undefined }));
      const isString = entries.some(({ kind }) => kind === ts.ScriptElementKind.string);
      const inset = isString ? 1 : 0;
      return {
        entries: locals ? withNames(entries, locals) : entries,
        isGlobalCompletion: false,
        isMemberCompletion: !locals && !isString,
        isNewIdentifierLocation: false,
        optionalReplacementSpan: incomplete
          ? undefined
          : toTextSpan({ start: span.start + inset, end: span.end - inset }),
      };
    },
    getCompletionEntryDetails(fileName, position, name, ...rest) {
      const cursor = workspace.cursorAt(fileName, position);
      if (!cursor) return service.getCompletionEntryDetails(fileName, position, name, ...rest);
      if (cursor.segment.locals?.includes(name)) return undefined;
      const details = cursor.typed.service.getCompletionEntryDetails(
        cursor.fileName,
        askingPosition(cursor),
        name,
        ...rest,
      );
      return details && { ...details, codeActions: undefined };
    },
  };
}
