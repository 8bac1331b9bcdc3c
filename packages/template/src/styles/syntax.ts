// These expect text that `parseSheet` has read, in which every string is closed.
const TOKENS: Record<string, RegExp> = {
  STRING: /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/,
  NAME: /(?:[\w\u0080-\uffff-]|\\(?:[\da-f]{1,6}[ \t\n]?|[^]))+/,
  BARE_URL: /url\((?![ \t\n]*["'])(?:[^)\\]|\\[^])*\)/,
};

/** Puts the patterns for the tokens of CSS in place of the words `STRING`, `NAME` and `BARE_URL`. */
export function withTokens({ source, flags }: RegExp): RegExp {
  return new RegExp(
    source.replace(/STRING|NAME|BARE_URL/g, (name) => `(?:${TOKENS[name].source})`),
    flags,
  );
}

const ESCAPE = /\\(?:([\da-f]{1,6})[ \t\n]?|\n|([^]))/gi;
const BRACKET = /* @__PURE__ */ withTokens(/STRING|BARE_URL|\\[^]|[()]/gi);

/** What a name or a string stands for, without its quotes and escapes. */
export function decode(token: string): string {
  return (/^["']/.test(token) ? token.slice(1, -1) : token).replace(ESCAPE, (_, hex, character = '') =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : character,
  );
}

export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/\n/g, '\\a ')}"`;
}

/** The index after the parenthesis that closes the one at `start`. */
export function endOfParentheses(text: string, start: number): number {
  let depth = 0;
  BRACKET.lastIndex = start;
  for (let token; (token = BRACKET.exec(text));) {
    if (token[0] === '(') depth++;
    else if (token[0] === ')' && !--depth) return BRACKET.lastIndex;
  }
  return text.length;
}
