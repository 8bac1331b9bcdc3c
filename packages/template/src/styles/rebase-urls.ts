import { forEachDeclaration, type Rule } from './rules';
import { decode, quote, withTokens } from './syntax';

const TOKEN = /* @__PURE__ */ withTokens(/(STRING)|(BARE_URL)|NAME\(?|[()]/gi);
export const HAS_URL = /(?:url|src|image|image-set)\(/i;
const TAKES_URLS = /^(?:url|src|image|(?:-webkit-)?image-set)\($/i;

/** The address in a string or in an unquoted `url()`. */
export function readUrl(token: string): string {
  return decode(/^url\(/i.test(token) ? token.slice(4, -1).trim() : token);
}

/** An address that is empty, or that names an element of the page, means the same in every sheet. */
export function resolveUrl(url: string, base: string): string {
  if (/^(?:#|$|[a-z][a-z\d+.-]*:)/i.test(url)) return url;
  try {
    return new URL(url, base).href;
  } catch {
    // The browser will not load it either.
    return url;
  }
}

function rebase(declaration: string, base: string): string {
  const functions: string[] = [];
  return declaration.replace(TOKEN, (token, string, bareUrl) => {
    if (bareUrl || (string && TAKES_URLS.test(functions[functions.length - 1]))) {
      const url = readUrl(token);
      const resolved = resolveUrl(url, base);
      if (resolved !== url) return string ? quote(resolved) : `url(${quote(resolved)})`;
    } else if (token === ')') functions.pop();
    else if (token.endsWith('(')) functions.push(token);
    return token;
  });
}

/** Makes the addresses in the declarations of a sheet that came from `base` absolute. */
export function rebaseUrls(rules: Rule[], base: string): void {
  forEachDeclaration(rules, HAS_URL, (declaration) => (declaration.text = rebase(declaration.text, base)));
}
