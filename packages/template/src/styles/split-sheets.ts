import { parseSheet } from './parse-sheet';
import type { Rule } from './rules';

/** A sheet of its own: what only its start may hold, and the rest. */
export interface Sheet {
  /** `@import`, and the `@layer` statements among them. */
  imports: Rule[];
  namespaces: Rule[];
  rules: Rule[];
}

/**
 * Reads each text by itself, so that what one leaves open cannot swallow the next. In a text that was joined from
 * files, `@charset` starts the next sheet, and so does an `@import` that follows rules.
 */
export function splitSheets(texts: readonly string[]): Sheet[] {
  const sheets: Sheet[] = [];
  const start = (): Sheet => sheets[sheets.push({ imports: [], namespaces: [], rules: [] }) - 1];
  for (const text of texts) {
    let sheet = start();
    for (const rule of parseSheet(text)) {
      const statement = !rule.body && rule.at;
      const isImport = statement === 'import';
      if (statement === 'charset' || (isImport && sheet.rules.length + sheet.namespaces.length))
        sheet = start();
      if (isImport || (statement === 'layer' && !sheet.rules.length && !sheet.namespaces.length))
        sheet.imports.push(rule);
      else if (statement === 'namespace' && !sheet.rules.length) sheet.namespaces.push(rule);
      else if (statement !== 'charset' && statement !== 'namespace') sheet.rules.push(rule);
    }
  }
  return sheets;
}

export function isImport({ at }: Rule): boolean {
  return at === 'import';
}

/** Joins neighbours wherever that changes nothing. */
export function mergeSheets(sheets: Sheet[]): Sheet[] {
  const merged: Sheet[] = [];
  for (const sheet of sheets) {
    const { imports, namespaces, rules } = sheet;
    const last = merged[merged.length - 1];
    if (!imports.length && !rules.length) continue;
    if (!last || last.namespaces.length || namespaces.length || imports.some(isImport))
      merged.push({ ...sheet });
    else last.rules = last.rules.concat(imports, rules);
  }
  return merged;
}

export function allRules({ imports, namespaces, rules }: Sheet): Rule[] {
  return imports.concat(namespaces, rules);
}
