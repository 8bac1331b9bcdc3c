import { printRules, type Rule } from './rules';
import { HAS_URL, readUrl, rebaseUrls, resolveUrl } from './rebase-urls';
import { allRules, isImport, mergeSheets, splitSheets, type Sheet } from './split-sheets';
import { endOfBrackets, quote, withTokens } from './syntax';

const IMPORT = /* @__PURE__ */ withTokens(/^@import\s*(?:url\(\s*(STRING)\s*\)|(STRING|BARE_URL))([^]*)/i);

/** A server that answers every address can lead on for ever. */
const DEPTH_LIMIT = 20;

type OnFailure = (url: string, reason: unknown) => void;

/** The at-rules that say what follows the address in an `@import`, from the innermost out. */
function groupsFor(conditions: string): Rule[] {
  const groups: Rule[] = [];
  let rest = conditions.trim();
  for (const at of ['layer', 'supports']) {
    if (!new RegExp(`^${at}(?![\\w-])`, 'i').test(rest)) continue;
    const end = rest[at.length] === '(' ? endOfBrackets(rest, at.length) : at.length;
    const argument = rest.slice(at.length, end);
    groups.push({ at, text: `@${at} ${at === 'layer' ? argument.slice(1, -1) : argument}` });
    rest = rest.slice(end).trim();
  }
  return rest ? [...groups, { at: 'media', text: `@media ${rest}` }] : groups;
}

async function fetchSheet(url: string): Promise<[css: string, base: string]> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`status ${response.status}`);
  if (/html/.test(response.headers.get('content-type') || '')) throw new Error('a page came back');
  return [await response.text(), response.url || url];
}

async function resolveImport(rule: Rule, chain: string[], onFailure?: OnFailure): Promise<Sheet[]> {
  const alone = (kept: Rule): Sheet[] => [{ imports: [kept], namespaces: [], rules: [] }];
  if (!isImport(rule)) return alone(rule);
  const [, quoted, token = quoted, conditions] = IMPORT.exec(rule.text) || [];
  const url = token && resolveUrl(readUrl(token), chain[0]);
  // The browser also skips an import that is malformed, or that leads in a circle.
  if (!url || chain.includes(url)) return [];
  const unresolved = alone({ at: 'import', text: `@import ${quote(url)}${conditions}` });
  let sheets: Sheet[];
  try {
    if (chain.length > 2 * DEPTH_LIMIT) throw new Error(`imports go more than ${DEPTH_LIMIT} deep`);
    const [css, base] = await fetchSheet(url);
    sheets = await resolveSheets([css], [base, url, ...chain], onFailure);
  } catch (reason) {
    onFailure?.(url, reason);
    return unresolved;
  }
  const groups = groupsFor(conditions);
  if (!groups.length) return sheets;
  // An `@import` cannot stand in a group, so the one around it is left for another try.
  if (sheets.some(({ imports }) => imports.some(isImport))) return unresolved;
  return sheets.map(({ imports, namespaces, rules }) => ({
    imports: [],
    namespaces,
    rules: groups.reduce((body, group) => [{ ...group, body }], imports.concat(rules)),
  }));
}

/** `chain` holds the addresses of `texts` and of the sheets that imported them, after and before redirects. */
async function resolveSheets(
  texts: readonly string[],
  chain: string[],
  onFailure?: OnFailure,
): Promise<Sheet[]> {
  const parts: (Sheet[] | Promise<Sheet[]>)[] = [];
  for (const sheet of splitSheets(texts)) {
    rebaseUrls(sheet.rules, chain[0]);
    parts.push(...sheet.imports.map((rule) => resolveImport(rule, chain, onFailure)));
    parts.push([{ ...sheet, imports: [] }]);
  }
  return mergeSheets(([] as Sheet[]).concat(...(await Promise.all(parts))));
}

/**
 * Gives CSS that came from `url` as text that means the same anywhere: its addresses are absolute, and what it
 * imports is fetched and put in. An `@import` that cannot be fetched stays, and is passed to `onFailure`.
 */
export async function resolveSheet(
  css: string | readonly string[],
  url: string,
  onFailure?: OnFailure,
): Promise<string> {
  if (typeof css === 'string' && !/@import/i.test(css) && !HAS_URL.test(css)) return css;
  const chain = [resolveUrl(url, document.baseURI)];
  const sheets = await resolveSheets(([] as string[]).concat(css), chain, onFailure);
  return sheets.map((sheet) => printRules(allRules(sheet))).join('@charset "utf-8";');
}
