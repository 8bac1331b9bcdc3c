// The text is rewritten, and not the browser's parsed rules: Firefox 60 drops `:host` and cannot set `selectorText`,
// and `cssText` loses a shorthand that holds `var()`. Only selectors and animation names are touched.
import { scopeSelectors, type SelectorScope } from './scope-selectors';

const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|\\[^]|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|url\([^"')]*\)|[^{};"'/\\u]+|[^]/gi;
const KEYFRAMES = /^(\s*@(?:-\w+-)?keyframes\s+)["']?([^\s"']+)["']?/i;
const ANIMATION = /^(\s*(?:(?:-\w+-)?animation(?:-name)?|--[^\s:]+)\s*:)([^]*)/i;

/** Each selector, at-rule prelude or declaration, without comments, and the `{`, `;` or `}` that ends it. */
function readStatements(css: string): [text: string, end: string][] {
  const statements: [string, string][] = [['', '']];
  for (const token of css.match(TOKEN) || []) {
    const current = statements[statements.length - 1];
    if (/^[{};]/.test(token)) {
      current[1] = token;
      statements.push(['', '']);
    } else if (!token.startsWith('/*')) current[0] += token;
  }
  return statements;
}

/** Confines the rules of `css` to one widget, and gives its keyframes names of their own that end in `suffix`. */
export function scopeCss(css: string, scope: SelectorScope, suffix: string): string {
  const statements = readStatements(css);
  const keyframes = statements.map(([text]) => KEYFRAMES.exec(text)?.[2]);
  const rename = (value: string): string =>
    value.replace(/["']?([^\s,()"'!]+)["']?(\(?)/g, (word, name, call) =>
      !call && keyframes.includes(name) ? name + suffix : word,
    );
  // The preludes of the blocks that are open.
  const open: string[] = [];

  return statements
    .map(([text, end]) => {
      if (end !== '{') {
        if (end === '}') open.pop();
        return text.replace(ANIMATION, (_, property, value) => property + rename(value)) + end;
      }
      const prelude = text.trim();
      const isSelector = !/^(@|--)/.test(prelude) && !open.some((outer) => KEYFRAMES.test(outer));
      const isNested = open.some((outer) => /^([^@]|@scope)/.test(outer));
      open.push(prelude);
      if (/^@scope\s*\(/.test(prelude) && !isNested) {
        return (
          prelude.replace(
            /\(((?:[^()]|\([^()]*\))*)\)/,
            (_, root) => `(${scopeSelectors(root, scope, false)})`,
          ) + end
        );
      }
      return (
        (isSelector ? scopeSelectors(prelude, scope, isNested) : text.replace(KEYFRAMES, `$1$2${suffix}`)) +
        end
      );
    })
    .join('');
}
