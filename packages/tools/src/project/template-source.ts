import { dirname, resolve } from 'node:path';
import type * as TS from 'typescript';
import { SourceText } from '../read/source-text';
import { optionOf, stringOf, textOf, writtenValue, type Compilation } from './written-values';

export interface SourceFile {
  fileName: string;
  text: string;
}

/** Where a widget's template is. `option` is the value of `template` or `templateUrl`. */
export type TemplateSource = { option: TS.Expression } & (
  | { kind: 'written'; file: SourceFile; source: SourceText }
  | { kind: 'file'; file: SourceFile; source: SourceText }
  | { kind: 'missing'; fileName: string }
  /** Computed, or fetched from a server: known only at run time. */
  | { kind: 'unknown' }
);

/** `folders` are tried in turn. The first is the one to name if the file is in none. */
function fromFile(
  { ts }: Compilation,
  option: TS.Expression,
  url: string,
  folders: string[],
): TemplateSource {
  const fileNames = folders.map((folder) => resolve(folder, url.split(/[?#]/)[0]).replaceAll('\\', '/'));
  for (const fileName of fileNames) {
    const text = ts.sys.readFile(fileName);
    if (text !== undefined)
      return { option, kind: 'file', file: { fileName, text }, source: SourceText.at(text) };
  }
  return { option, kind: 'missing', fileName: fileNames[0] };
}

/** The import behind `template`, if that is a file as a string: `import template from './menu.html?raw'`. */
function rawImportOf(compilation: Compilation, template: TS.Expression): TS.StringLiteral | undefined {
  const { ts, checker } = compilation;
  const name = writtenValue(compilation, template);
  const symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  const clause = symbol?.declarations?.find(ts.isImportClause);
  const specifier = clause?.parent.moduleSpecifier;
  return specifier && ts.isStringLiteral(specifier) && /^\..*\.html?(\?raw)?$/.test(specifier.text)
    ? specifier
    : undefined;
}

export function findTemplate(
  compilation: Compilation,
  options: TS.Expression | undefined,
): TemplateSource | undefined {
  const folderOf = (node: TS.Node): string => dirname(node.getSourceFile().fileName);
  const template = optionOf(compilation, options, 'template');
  if (template) {
    const written = stringOf(compilation, template);
    if (written) return { option: template, kind: 'written', ...written };
    const specifier = rawImportOf(compilation, template);
    if (!specifier) return { option: template, kind: 'unknown' };
    return fromFile(compilation, template, specifier.text, [folderOf(specifier)]);
  }

  const option = optionOf(compilation, options, 'templateUrl');
  if (!option) return;
  const url = textOf(compilation, option);
  if (!url || /^([a-z][a-z\d+.-]*:|\/)/i.test(url)) return { option, kind: 'unknown' };
  // The plugin looks beside the widget. Without it the address counts from the page.
  const config = compilation.program.getCompilerOptions().configFilePath;
  const pages = typeof config === 'string' ? [dirname(config), resolve(dirname(config), 'public')] : [];
  return fromFile(compilation, option, url, [folderOf(option), ...pages]);
}
