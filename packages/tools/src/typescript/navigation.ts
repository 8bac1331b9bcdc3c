import type * as TS from 'typescript';
import type { TypedTemplates } from '../check/typed-templates';
import { locate, toTextSpan, type Located } from './places';
import type { Workspace } from './workspace';

export function navigation(workspace: Workspace): Partial<TS.LanguageService> {
  const { ts, service, info } = workspace;

  /** The server turns offsets into lines only for a file that it has heard of, and must not have an older text. */
  const introduce = (fileName: string): void => {
    const path = ts.server.toNormalizedPath(fileName);
    info.project.projectService.getOrCreateScriptInfoForNormalizedPath(path, false)?.reloadFromFile();
  };

  const locateAll = <Place extends TS.DocumentSpan>(
    typed: TypedTemplates,
    places: readonly Place[] = [],
  ): Located<Place>[] => {
    const located = places.flatMap((place) => locate(typed, place) ?? []);
    for (const fileName of new Set(located.map((place) => place.fileName)))
      if (!typed.project.program.getSourceFile(fileName)) introduce(fileName);
    // Two widgets may share a template.
    return [
      ...new Map(located.map((place) => [`${place.fileName}:${place.textSpan.start}`, place])).values(),
    ];
  };

  /** Starts a search of all templates, from a template or from a script. */
  const searchFrom = (
    fileName: string,
    position: number,
  ): { typed: TypedTemplates; fileName: string; position: number } | undefined => {
    const name = workspace.nameAt(fileName, position);
    const cursor = workspace.cursorAt(fileName, position, name);
    const typed = cursor?.typed ?? workspace.typed(fileName, name)?.typed;
    return (
      cursor ??
      (typed && { typed, fileName, position: typed.files.get(fileName)?.toExtended(position) ?? position })
    );
  };

  const getDefinitionAndBoundSpan: TS.LanguageService['getDefinitionAndBoundSpan'] = (fileName, position) => {
    const cursor = workspace.cursorAt(fileName, position);
    if (!cursor) return service.getDefinitionAndBoundSpan(fileName, position);
    const definitions = cursor.typed.service.getDefinitionAtPosition(cursor.fileName, cursor.position);
    return { textSpan: toTextSpan(cursor.segment.span), definitions: locateAll(cursor.typed, definitions) };
  };

  return {
    getDefinitionAndBoundSpan,
    getDefinitionAtPosition: (fileName, position, ...rest) =>
      workspace.cursorAt(fileName, position)
        ? getDefinitionAndBoundSpan(fileName, position)?.definitions
        : service.getDefinitionAtPosition(fileName, position, ...rest),

    getQuickInfoAtPosition(fileName, position, ...rest) {
      const cursor = workspace.cursorAt(fileName, position);
      if (!cursor) return service.getQuickInfoAtPosition(fileName, position, ...rest);
      const found = cursor.typed.service.getQuickInfoAtPosition(cursor.fileName, cursor.position, ...rest);
      return found && { ...found, textSpan: toTextSpan(cursor.segment.span) };
    },

    getRenameInfo(fileName, position, preferences) {
      const cursor = workspace.cursorAt(fileName, position);
      if (!cursor) return service.getRenameInfo(fileName, position, preferences);
      const found = cursor.typed.service.getRenameInfo(cursor.fileName, cursor.position, preferences);
      if (!found.canRename) return found;
      // `$event` and its like are declared by no text of the author's.
      const isOwn = getDefinitionAndBoundSpan(fileName, position)?.definitions?.length;
      const trigger =
        isOwn && locate(cursor.typed, { fileName: cursor.fileName, textSpan: found.triggerSpan });
      return trigger
        ? { ...found, triggerSpan: trigger.textSpan }
        : { canRename: false, localizedErrorMessage: 'This name belongs to the template language.' };
    },

    findRenameLocations(
      fileName,
      position,
      inStrings,
      inComments,
      preferences?: TS.UserPreferences | boolean,
    ) {
      const options = [inStrings, inComments, preferences as TS.UserPreferences] as const;
      const start = searchFrom(fileName, position);
      if (!start) return service.findRenameLocations(fileName, position, ...options);
      const found = start.typed.service.findRenameLocations(start.fileName, start.position, ...options);
      return (
        found &&
        locateAll(start.typed, found).map(({ segment, ...place }) =>
          segment?.shorthand ? { ...place, prefixText: `${segment.shorthand}: ` } : place,
        )
      );
    },

    findReferences(fileName, position) {
      const start = searchFrom(fileName, position);
      if (!start) return service.findReferences(fileName, position);
      return start.typed.service
        .findReferences(start.fileName, start.position)
        ?.flatMap(({ definition, references }) => {
          const located = locate(start.typed, definition);
          return located ? { definition: located, references: locateAll(start.typed, references) } : [];
        });
    },
  };
}
