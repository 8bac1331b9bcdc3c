// These expect text that `parseSheet` has read, in which every string is closed. They take a run of characters at a
// time, or an inlined font would overflow the stack.
const TOKENS: Record<string, RegExp> = {
  STRING: /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'/,
  NAME: /(?:[\w\u0080-\uffff-]|\\(?:[\da-f]{1,6}[ \t\n]?|[^\n]))+/,
  BARE_URL: /url\((?![ \t\n]*["'])[^)\\]*(?:\\[^][^)\\]*)*\)/,
};

/** Puts the patterns for the tokens of CSS in place of the words `STRING`, `NAME` and `BARE_URL`. */
export function withTokens({ source, flags }: RegExp): RegExp {
  return new RegExp(
    source.replace(/STRING|NAME|BARE_URL/g, (name) => `(?:${TOKENS[name].source})`),
    flags,
  );
}

const ESCAPE = /\\(?:([\da-f]{1,6})[ \t\n]?|\n|([^]))/gi;
const BRACKET = /* @__PURE__ */ withTokens(/STRING|BARE_URL|\\[^]|[()[\]{}]/gi);
export const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** What a name or a string stands for, without its quotes and escapes. */
export function decode(token: string): string {
  return (/^["']/.test(token) ? token.slice(1, -1) : token).replace(ESCAPE, (_, hex, character = '') =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : character,
  );
}

export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/\n/g, '\\a ')}"`;
}

/** The index after the bracket that closes the one at `start`. */
export function endOfBrackets(text: string, start: number): number {
  const open: string[] = [];
  BRACKET.lastIndex = start;
  for (let token; (token = BRACKET.exec(text));) {
    const [mark] = token;
    if (mark === open[open.length - 1]) open.pop();
    else if (CLOSERS[mark]) open.push(CLOSERS[mark]);
    if (!open.length) return BRACKET.lastIndex;
  }
  return text.length;
}
