export interface SelectorScope {
  /** The attribute selector that the host matches. */
  host: string;
  /** In `component` mode, the attribute selector that the widget's own elements match. */
  content?: string;
  /** The widget's own selector, which stands for the host as `:host` does. */
  hostSelector?: string;
}

/** Splits at each `separator` outside strings, brackets and escapes, and keeps the separators at the odd places. */
function split(text: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const token of text.match(
    /\\[\da-f]{1,6}\s?|\\.|"(\\.|[^"])*"|'(\\.|[^'])*'|\s*[>+~,]\s*|\s+|::?|[^]/gi,
  ) || []) {
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    if (!depth && separator.test(token)) parts.push(token, '');
    else parts[parts.length - 1] += token;
  }
  return parts;
}

function listOf(selectors: string): string[] {
  return split(selectors.trim(), /^\s*,/).filter((_, index) => index % 2 === 0);
}

/** Adds `marker` to a compound selector, before its pseudo-classes and pseudo-elements. */
function mark(compound: string, marker: string): string {
  const [simple, ...pseudos] = split(compound, /^:/);
  return simple + marker + pseudos.join('');
}

function namesHost(compound: string, hostSelector: string): boolean {
  for (let at = 0; (at = compound.indexOf(hostSelector, at)) >= 0; at++) {
    const starts =
      !at || (/^\W/.test(hostSelector) && !/[([]/.test(compound.slice(0, at).replace(/\[.*?]|\(.*?\)/g, '')));
    if (starts && /^($|[.#[:])/.test(compound.slice(at + hostSelector.length))) return true;
  }
  return false;
}

function scopeSelector(
  selector: string,
  { host, content, hostSelector = '' }: SelectorScope,
  isNested: boolean,
): string {
  const parts = split(selector, /^[\s>+~]/);
  const ownSelectors = listOf(hostSelector).map((own) => split(own, /^[\s>+~]/).pop()!);
  // A sibling of the host is outside the widget.
  const hostAt = parts.findIndex(
    (part, index) =>
      index % 2 === 0 &&
      !/[+~]/.test(parts[index + 1]) &&
      (/^:host(?![\w-])/.test(part) || ownSelectors.some((own) => own && namesHost(part, own))),
  );
  const last = parts.length - 1;
  if (content && hostAt !== last && !parts[last].includes('&')) parts[last] = mark(parts[last], content);
  if (hostAt < 0) return isNested ? parts.join('') : `${host} ${parts.join('')}`;

  const [, condition = '', rest] = /^(?::host(?:\(((?:[^()]|\([^()]*\))*)\))?)?([^]*)/.exec(parts[hostAt])!;
  const inside =
    parts[hostAt].startsWith(':host') || isNested
      ? ''
      : `,${scopeSelector(selector, { host, content }, false)}`;
  parts[hostAt] = mark(condition + rest, host);
  // An element inside the widget may bear the widget's own class too.
  return parts.join('') + inside;
}

/** Confines a selector list to one widget. A nested rule is already confined by the rule around it. */
export function scopeSelectors(selectors: string, scope: SelectorScope, isNested: boolean): string {
  return listOf(selectors)
    .map((selector) => scopeSelector(selector, scope, isNested))
    .join(',');
}
