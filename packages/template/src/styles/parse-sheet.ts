// The text is read here, and not by the browser: Firefox 60 drops `:host`, `cssText` loses a shorthand that holds
// `var()`, and a build has no browser. Mistakes are recovered from as CSS Syntax prescribes.
import { GROUP, type Rule } from './rules';
import { CLOSERS, decode, withTokens } from './syntax';

const PUNCTUATION = /[{};()[\]"'\\]|\/\*/g;
const STRING_CONTENT = { '"': /(?:[^"\\\n]+|\\[^])*/y, "'": /(?:[^'\\\n]+|\\[^])*/y };
const URL_CONTENT = /(?![ \t\n]*["'])(?:[^)\\]+|\\[^])*/y;
const BLANK = /(?:[ \t\n]+|\/\*[^]*?\*\/)*/y;
const BLANK_AT_TOP = /(?:[ \t\n]+|\/\*[^]*?\*\/|<!--|-->)*/y;
const CUSTOM_PROPERTY = /* @__PURE__ */ withTokens(/^(?=--)NAME[ \t\n]*:/i);
const AT_NAME = /* @__PURE__ */ withTokens(/^@(NAME)?/i);

/** Text in which only parentheses matter, and close within five levels. Most of a sheet can be skipped this way. */
function simpleText(stops: string): RegExp {
  const until = (more: string): string => `[^{}()[\\]"'\\\\/@${more}]*`;
  let inner = '/(?!\\*)';
  for (let depth = 0; depth < 5; depth++)
    inner = `/(?!\\*)|\\(${until(';')}(?:(?:${inner})${until(';')})*\\)`;
  return new RegExp(`${until(stops)}(?:(?:${inner})${until(stops)})*`, 'y');
}

const SIMPLE_TEXT = /* @__PURE__ */ simpleText(';');
const SIMPLE_BLOCK = /* @__PURE__ */ simpleText('');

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
      this.position = this.skip(isTop ? BLANK_AT_TOP : BLANK, this.position);
      const text = this.readText(takesDeclarations);
      const { end } = this;
      const at = text[0] === '@' ? decode(AT_NAME.exec(text)![1] || '').toLowerCase() : undefined;
      if (end === '{') {
        const holdsDeclarations = takesDeclarations || !at || !GROUP.test(at);
        const body = (holdsDeclarations && this.readRun()) || this.readRules(holdsDeclarations);
        if (!spoilt) rules.push({ text, at, body });
        spoilt = false;
        continue;
      }
      const isStray = !takesDeclarations && (spoilt || at === undefined || (isTop && end === '}'));
      if (isStray) spoilt = true;
      else if (text) rules.push({ text, at });
      if (!end || (end === '}' && !isTop)) return rules;
    }
  }

  /** Takes a block in one piece, if it holds only simple declarations. */
  private readRun(): Rule[] | undefined {
    const end = this.skip(SIMPLE_BLOCK, this.position);
    if (this.css[end] !== '}') return;
    const text = this.css.slice(this.position, end);
    this.position = end + 1;
    return text ? [{ text, isRun: true }] : [];
  }

  /** Reads up to the next `{`, `;` or `}` outside brackets, and closes what the end of the sheet leaves open. */
  private readText(takesDeclarations: boolean): string {
    const { css } = this;
    let from = this.position;
    const open: string[] = [];
    let text = '';
    for (PUNCTUATION.lastIndex = this.skip(SIMPLE_TEXT, from); PUNCTUATION.test(css);) {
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
        const start = next;
        next = this.skip(STRING_CONTENT[mark], next);
        if (css[next] === mark) next++;
        else {
          // A line break makes a string invalid. What takes its place is invalid too, but closed.
          text += next < css.length ? `${css.slice(from, start)}${mark}!` : css.slice(from) + mark;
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
        (open.length || (takesDeclarations && CUSTOM_PROPERTY.test(text + css.slice(from, next))))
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
