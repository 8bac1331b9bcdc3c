// A pure function of text, with no DOM, so that a build can run it too.
import { localizeNames } from './names/localize-names';
import { parseSheet } from './parse-sheet';
import { forEachDeclaration, GROUP, printRules, type Rule } from './rules';
import { scopeCss } from './scope-css';
import { allRules, isImport, mergeSheets, splitSheets } from './split-sheets';

export type StyleMode = 'none' | 'emulated' | 'component' | 'shadow';

export interface CompiledStyles {
  /** The text of each `<style>`. There are several only for the sake of `@import` and `@namespace`. */
  sheets: string[];
  /** The rules that work only in a document, for when `sheets` go into a shadow root. */
  documentRules: string[];
  hostAttribute?: string;
  contentAttribute?: string;
  /** The attributes that tell a host in or with a shadow root that it has these ancestors. */
  mirrors: { attribute: string; ancestors: string[] }[];
  /** The keyframes that were renamed, by the names that they had. */
  keyframes: string[];
  /** If so, scoped `sheets` lack what is imported until it has been fetched and they are compiled again. */
  hasImports: boolean;
  warnings: string[];
}

const DOCUMENT_RULE = /^(?:font-face|font-feature-values|font-palette-values|property)$/;
const ROOT_SELECTOR = /(?:^|,)\s*(?:html|:root)\s*(?:,|$)/i;
const PAGE_WORD = /(?:^|[^\w.#-])(?:html|body)(?![\w-])|:root|theme\s*[=~|^$*\]]/i;

/** Depends on nothing but its input, so that two copies of Vitrine cannot give one name to different rules. */
export function styleId(texts: readonly string[], mode: StyleMode, hostSelector = ''): string {
  let hash = 0x811c9dc5;
  for (const text of [mode, hostSelector, ...texts]) {
    for (let index = 0; index < text.length; index++)
      hash = Math.imul(hash ^ text.charCodeAt(index), 16777619);
    hash = Math.imul(hash, 16777619);
  }
  return (hash >>> 0).toString(36);
}

function documentRulesIn(rules: Rule[]): Rule[] {
  const found: Rule[] = [];
  for (const rule of rules) {
    if (!rule.at || !rule.body) continue;
    if (DOCUMENT_RULE.test(rule.at)) found.push(rule);
    else if (GROUP.test(rule.at)) {
      const body = documentRulesIn(rule.body);
      // A layer would take a place among those of the page.
      if (rule.at === 'layer') found.push(...body);
      else if (body.length) found.push({ ...rule, body });
    }
  }
  return found;
}

function setsRootFontSize(rules: Rule[]): boolean {
  let sets = false;
  const roots = rules.filter(({ at, text }) => at || ROOT_SELECTOR.test(text));
  forEachDeclaration(
    roots,
    /(?:^|[;\s])font-size\s*:(?!\s*(?:100%|16px|1r?em|medium|inherit|var\())/i,
    (_, parent) => {
      sets ||= ROOT_SELECTOR.test(parent.text);
    },
  );
  return sets;
}

/** Whether a rule that follows `text` would be read as one. */
function isClosed(text: string): boolean {
  return parseSheet(`${text}\nnext{}`).pop()?.text === 'next';
}

export function compileStyles(
  texts: readonly string[],
  mode: StyleMode,
  id: string,
  hostSelector?: string,
): CompiledStyles {
  const isScoped = mode === 'emulated' || mode === 'component';
  const compiled: CompiledStyles = {
    sheets: [texts.join('\n').replace(/\ufeff/g, '')],
    documentRules: [],
    hostAttribute: isScoped ? `data-x-${id}` : undefined,
    contentAttribute: mode === 'component' ? `data-x-in-${id}` : undefined,
    mirrors: [],
    keyframes: [],
    hasImports: false,
    warnings: [],
  };
  const [joined] = compiled.sheets;
  const rewrites = isScoped || (mode === 'shadow' && PAGE_WORD.test(joined));
  if (
    !rewrites &&
    !/@(?:font-|property|import|namespace)/i.test(joined) &&
    texts.slice(0, -1).every(isClosed)
  )
    return compiled;

  const parts = splitSheets(texts);
  compiled.hasImports = parts.some(({ imports }) => imports.some(isImport));
  // What the browser imported would not be scoped.
  if (isScoped) for (const part of parts) part.imports = part.imports.filter((rule) => !isImport(rule));
  const sheets = mergeSheets(parts).map(allRules);
  const rules = ([] as Rule[]).concat(...sheets);
  compiled.documentRules = [printRules(documentRulesIn(rules))].filter(Boolean);
  if (!rewrites) return { ...compiled, sheets: sheets.map(printRules) };

  const { mirrors, warnings } = compiled;
  const mirror = (ancestors: string[]): string => {
    // Named for what it tests, so that it keeps its meaning when imports bring more.
    const attribute = `data-x-${id}-${styleId(ancestors, mode)}`;
    if (!mirrors.some((each) => each.attribute === attribute)) mirrors.push({ attribute, ancestors });
    return attribute;
  };
  if (/\drem\b/i.test(joined) && setsRootFontSize(rules))
    warnings.push(
      "the font-size of html or :root goes to the host, but rem follows the page's root. Use em, or set that size in the page.",
    );
  if (isScoped) compiled.keyframes = localizeNames(rules, `-${id}`);
  const { hostAttribute, contentAttribute } = compiled;
  const scope = {
    hostAttribute,
    contentAttribute,
    hostSelector: isScoped ? hostSelector : undefined,
    mirror,
  };
  compiled.sheets = scopeCss(sheets, scope, (message) => warnings.push(message)).map((css, index) =>
    // A default namespace, such as that of SVG, would be asked of the host too.
    isScoped && sheets[index].some(({ at }) => at === 'namespace')
      ? css.replace(new RegExp(`([;{},( ])(?=\\[${hostAttribute})`, 'g'), '$1*|*')
      : css,
  );
  return compiled;
}
