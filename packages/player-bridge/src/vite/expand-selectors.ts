import type { Plugin } from 'vite';
import { isPageBuild } from './classic-script';

const exportedString = /^export default (".*");?$/s;
// Strings and url() are matched whole, so that a brace or an `:is(` in them is not taken for syntax.
const cssSegment = /((?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^"')]*\)|\\.|[^{};"'\\])*)([{};]|$)/gs;

/**
 * Vite flattens `h1, h2 { & b {} }` to `:is(h1, h2) b {}`, a rule that Chrome drops before version 88.
 * This writes it out as `h1 b, h2 b`.
 */
export function expandSelectors(): Plugin {
  return {
    name: 'vitrine:expand-selectors',
    apply: isPageBuild,
    enforce: 'post',
    transform: {
      filter: { id: /[?&]inline\b/, code: ':is(' },
      handler(code) {
        const string = exportedString.exec(code)?.[1];
        return (
          string && { code: `export default ${JSON.stringify(expandCss(JSON.parse(string)))}`, map: null }
        );
      },
    },
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === 'asset' && file.fileName.endsWith('.css')) {
          file.source = expandCss(Buffer.from(file.source).toString());
        }
      }
    },
  };
}

/** Expands each `:is()` that starts a selector of minified CSS. Anywhere else, that could change what it matches. */
export function expandCss(css: string): string {
  return css.replace(cssSegment, (whole, prelude: string, end: string) =>
    end === '{' && prelude.includes(':is(')
      ? `${splitList(prelude).items.flatMap(expand).join(',')}{`
      : whole,
  );
}

function expand(selector: string): string[] {
  if (!selector.trimStart().startsWith(':is(')) return [selector];
  const { items, rest } = splitList(selector.trimStart().slice(':is('.length));
  return items.flatMap((item) => expand(item + rest));
}

/** Splits at the outermost commas, up to the end or to the parenthesis that closes the list. */
function splitList(text: string): { items: string[]; rest: string } {
  const items = [''];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"(?:\\.|[^"\\])*"|\\?./gs)) {
    if (token === '(') depth++;
    if (token === ')' && !depth--) return { items, rest: text.slice(index + 1) };
    if (token === ',' && !depth) items.push('');
    else items[items.length - 1] += token;
  }
  return { items, rest: '' };
}
