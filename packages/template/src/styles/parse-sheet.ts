// The text is read here, and not by the browser: Firefox 60 drops `:host`, `cssText` loses a shorthand that holds
// `var()`, and a build has no browser. Mistakes are recovered from as CSS Syntax prescribes.

/** A rule with a block, or else a declaration or a statement such as `@import`. */
export interface Rule {
  /** All before the block, without comments. */
  text: string;
  /** For an at-rule, its name in lower case. */
  at?: string;
  body?: Rule[];
}

/** The at-rules whose block holds what could stand in their place. */
export const GROUP = /^(media|supports|layer|container|starting-style|(-moz-)?document)$/;

const PUNCTUATION = /[{};()[\]"'\\]|\/\*/g;
const STRING_CONTENT = { '"': /(?:[^"\\\n]+|\\[^])*/y, "'": /(?:[^'\\\n]+|\\[^])*/y };
const URL_CONTENT = /(?![ \t\n]*["'])(?:[^)\\]+|\\[^])*/y;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

class Reader {
  private position = 0;
  /** What ended the text that was read last: `{`, `;`, `}`, or nothing at the end of the sheet. */
  private end = '';

  constructor(private readonly css: string) {}

  readRules(takesDeclarations: boolean, isTop = false): Rule[] {
    const rules: Rule[] = [];
    // Where only rules can stand, a stray `;` or `}` spoils the rule that follows.
    let spoilt = false;
    for (;;) {
      let text = this.readText(takesDeclarations).replace(/^[ \t\n]+/, '');
      if (isTop) text = text.replace(/^(?:<!--|-->|[ \t\n])+/, '');
      const { end } = this;
      const at = text[0] === '@' ? /[\w-]*/y.exec(text.slice(1))![0].toLowerCase() : undefined;
      if (end === '{') {
        const body = this.readRules(takesDeclarations || !at || !GROUP.test(at));
        if (!spoilt) rules.push({ text, at, body });
        spoilt = false;
        continue;
      }
      const isStray = !takesDeclarations && (spoilt || at === undefined || (isTop && end === '}'));
      if (isStray) spoilt = true;
      else if (text) rules.push({ text, at, body: undefined });
      if (!end || (end === '}' && !isTop)) return rules;
    }
  }

  /** Reads up to the next `{`, `;` or `}` outside brackets, and closes what the end of the sheet leaves open. */
  private readText(takesDeclarations: boolean): string {
    const { css } = this;
    const open: string[] = [];
    let text = '';
    let from = this.position;
    for (PUNCTUATION.lastIndex = from; PUNCTUATION.test(css);) {
      let next = PUNCTUATION.lastIndex;
      const mark = css[next - 1];
      if (mark === '\\') next++;
      else if (mark === '*') {
        text += css.slice(from, next - 2);
        from = next = css.indexOf('*/', next) + 2;
        if (next < 2) from = next = css.length;
        // A comment may be all that keeps two tokens apart.
        if (/^(?:[\w#.@-][\w%(-]|\d\.|\/\*)$/.test(text.slice(-1) + css[next])) text += '/**/';
      } else if (mark === '"' || mark === "'") {
        next = this.skip(STRING_CONTENT[mark], next);
        if (css[next] === mark) next++;
        else {
          // A line break makes the string invalid, and must not be lost to trimming.
          text += css.slice(from, next) + (next < css.length ? '\n! ' : mark);
          from = next;
        }
      } else if (mark === open[open.length - 1]) open.pop();
      else if (mark === '(' || mark === '[') {
        open.push(CLOSERS[mark]);
        const isUrl = (css[next - 2] === 'l' || css[next - 2] === 'L') && mark === '(';
        if (isUrl && /(?:^|[^\w-])url\($/i.test(css.slice(Math.max(next - 5, 0), next)))
          next = this.skip(URL_CONTENT, next);
      } else if (
        mark === '{' &&
        (open.length || (takesDeclarations && /^\s*--[^\s:]*\s*:/.test(text + css.slice(from, next))))
      )
        open.push('}');
      else if (!open.length && mark !== ')' && mark !== ']') {
        this.position = next;
        this.end = mark;
        return text + css.slice(from, next - 1);
      }
      PUNCTUATION.lastIndex = next;
    }
    this.position = css.length;
    this.end = '';
    return text + css.slice(from) + open.reverse().join('');
  }

  private skip(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.test(this.css) ? pattern.lastIndex : from;
  }
}

export function parseSheet(css: string): Rule[] {
  // Files that were joined may each have begun with a byte-order mark.
  const text = css.replace(/\ufeff/g, '').replace(/\r\n?|\f/g, '\n');
  // A backslash at the very end would escape what is added to close the sheet.
  return new Reader(text.endsWith('\\') ? `${text} ` : text).readRules(false, true);
}

export function printRules(rules: Rule[]): string {
  let css = '';
  for (const { text, body } of rules) css += body ? `${text}{${printRules(body)}}` : `${text};`;
  return css;
}

/** Calls `visit` for each rule and declaration, at any depth. */
export function walk(rules: Rule[], visit: (rule: Rule, parent?: Rule) => void, parent?: Rule): void {
  for (const rule of rules) {
    visit(rule, parent);
    if (rule.body) walk(rule.body, visit, rule);
  }
}
