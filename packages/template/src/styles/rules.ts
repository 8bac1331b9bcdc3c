/** A rule with a block, or else a declaration or a statement such as `@import`. */
export interface Rule {
  /** All before the block, without comments. */
  text: string;
  /** For an at-rule, its name in lower case. */
  at?: string;
  body?: Rule[];
  /** Set on a whole block of declarations that was not taken apart. Each `;` in it ends one. */
  isRun?: boolean;
}

/** The at-rules whose block holds what could stand in their place. */
export const GROUP = /^(media|supports|layer|container|starting-style|(-moz-)?document)$/;

export function isDeclaration({ at, body }: Rule): boolean {
  return at === undefined && !body;
}

export function printRules(rules: Rule[]): string {
  let css = '';
  for (const { text, body } of rules) css += body ? `${text}{${printRules(body)}}` : `${text};`;
  return css;
}

/** Calls `visit` for each at-rule, at any depth. */
export function forEachAtRule(rules: Rule[], visit: (rule: Rule) => void): void {
  rules.forEach((rule) => {
    if (rule.at) visit(rule);
    if (rule.body && !rule.body[0]?.isRun) forEachAtRule(rule.body, visit);
  });
}

/** Calls `visit` for each single declaration in which `pattern` is found, at any depth. */
export function forEachDeclaration(
  rules: Rule[],
  pattern: RegExp,
  visit: (declaration: Rule, parent: Rule) => void,
): void {
  rules.forEach((parent) => {
    const first = parent.body?.[0];
    if (!first) return;
    if (first.isRun) {
      if (!pattern.test(first.text)) return;
      parent.body = first.text.split(';').map((text) => ({ text: text.replace(/^[ \t\n]+/, '') }));
    }
    for (const rule of parent.body!) if (isDeclaration(rule) && pattern.test(rule.text)) visit(rule, parent);
    forEachDeclaration(parent.body!, pattern, visit);
  });
}
