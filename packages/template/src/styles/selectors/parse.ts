import { endOfBrackets, withTokens } from '../syntax';

export interface Simple {
  text: string;
  /** In lower case, and without the argument: `:not` for `:NOT(.a)`. */
  name: string;
  argument?: string;
}

export interface Compound {
  /** What joins it to the compound before: a space, `>`, `+` or `~`. The first has none, unless it is relative. */
  combinator: string;
  parts: Simple[];
}

export type Selector = Compound[];

const TOKEN = /* @__PURE__ */ withTokens(
  /[ \t\n]*([>+~,])[ \t\n]*|([ \t\n]+)|(?:::?|[.#])NAME|(?:(?:NAME|\*)?\|)?(?:NAME|\*)|STRING|[^]/iy,
);

/** Accepts any text. What is not a selector comes out of `printSelector` as it went in, for the browser to refuse. */
export function parseSelectors(list: string): Selector[] {
  let compound: Compound = { combinator: '', parts: [] };
  let selector = [compound];
  const selectors = [selector];
  for (let position = 0; position < list.length;) {
    TOKEN.lastIndex = position;
    const token = TOKEN.exec(list)!;
    const end = TOKEN.lastIndex;
    const combinator = token[1] || (token[2] && ' ');
    const start = position;
    position = end;
    if (combinator === ',') selectors.push((selector = [(compound = { combinator: '', parts: [] })]));
    else if (!combinator) {
      const isBracket = token[0] === '[' || token[0] === '(';
      const hasArgument = !isBracket && list[end] === '(';
      if (isBracket || hasArgument) position = endOfBrackets(list, isBracket ? start : end);
      compound.parts.push({
        text: list.slice(start, position),
        name: list.slice(start, isBracket ? position : end).toLowerCase(),
        argument: hasArgument ? list.slice(end + 1, position - 1) : undefined,
      });
    } else if (compound.parts.length || compound.combinator) {
      if (combinator !== ' ' || end < list.length) selector.push((compound = { combinator, parts: [] }));
    } else if (combinator !== ' ') compound.combinator = combinator;
  }
  return selectors;
}

export function printParts(parts: Simple[]): string {
  let text = '';
  for (const part of parts) text += part.text;
  return text;
}

/** Prints parts that were gathered from several compounds. A compound has one type, which comes first. */
export function printCompound(parts: Simple[]): string {
  const types = parts.filter((part) => isType(part) && part.text !== '*');
  const contradiction = types.some(({ name }) => name !== types[0].name) ? ':not(*)' : '';
  return printParts(types.slice(0, 1).concat(parts.filter((part) => !isType(part)))) + contradiction;
}

export function printSelector(selector: Selector): string {
  let text = '';
  for (const { combinator, parts } of selector) text += combinator + printParts(parts);
  return text;
}

export function simple(name: string, argument?: string): Simple {
  return { text: argument === undefined ? name : `${name}(${argument})`, name, argument };
}

/** Whether it can stand by itself: it neither starts nor ends with a combinator. */
export function isComplete(selector: Selector): boolean {
  return !selector[0].combinator && selector.every(({ parts }) => parts.length);
}

export function isType({ name }: Simple): boolean {
  return !/^[.#:[&]/.test(name);
}

export function isPseudoElement({ name }: Simple): boolean {
  return /^:(?::|(?:before|after|first-line|first-letter)$)/.test(name);
}

/** Whether it matches what any of the selectors in its argument matches. */
export function isAnyOf({ name, argument }: Simple): boolean {
  return argument !== undefined && (name === ':is' || name === ':where');
}

/** The parts that describe the element, and those from its first pseudo-element on. */
export function splitAtPseudoElement(parts: Simple[]): [element: Simple[], tail: Simple[]] {
  const index = parts.findIndex(isPseudoElement);
  return index < 0 ? [parts, []] : [parts.slice(0, index), parts.slice(index)];
}

/** The selectors in a pseudo-class's argument, and what stands before them, as `2n of ` does in `:nth-child()`. */
export function selectorsIn({ name, argument }: Simple): [lead: string, list: string] | undefined {
  if (argument === undefined) return;
  if (/^:(?:is|where|not|has|host|host-context|:slotted)$/.test(name)) return ['', argument];
  const lead = /^:nth-(?:last-)?child$/.test(name) && /^[^]*?\sof\b/i.exec(argument);
  return lead ? [`${lead[0]} `, argument.slice(lead[0].length)] : undefined;
}
