import type { HostTest, ReadingOptions } from './host-compound';
import {
  printCompound,
  parseSelectors,
  printParts,
  printSelector,
  selectorsIn,
  simple,
  splitAtPseudoElement,
  type Selector,
  type Simple,
} from './parse';
import { readingsOf, type Reading } from './readings';
import { withOriginalSlotName } from './slotted';

export interface PrintOptions extends ReadingOptions {
  /** The attribute that the host bears. There is none in a shadow root, which has `:host`. */
  attribute?: string;
  /** Names the attribute that the host bears while it has these ancestors, for where CSS cannot see them. */
  mirror(ancestors: string[]): string;
}

/** A selector, given the parts that are to be added for their specificity alone. */
export type Form = (ballast: string) => string;

/** Matches nothing, and has the specificity of `selector`. It is invalid exactly if that is. */
export function never(selector: Selector): string {
  return `:not(*) ${printSelector(selector)}`;
}

/** Makes `selector` match only elements that bear `attribute`, if there is one. */
export function markSubject(selector: Selector, attribute: string | undefined): Selector {
  if (!attribute) return selector;
  const { combinator, parts } = selector[selector.length - 1];
  const [element, tail] = splitAtPseudoElement(parts);
  return [...selector.slice(0, -1), { combinator, parts: [...element, simple(`[${attribute}]`), ...tail] }];
}

/** Keeps the selectors in the argument of `part` from seeing past the host. */
function confineArgument(part: Simple, options: PrintOptions, onHost: boolean): Simple {
  const [lead, list] = selectorsIn(part) || [];
  if (!list || /^:(?:host|:)/.test(part.name) || list === ':scope') return part;
  const items = parseSelectors(list).map((selector) => {
    if (part.name === ':has') {
      const leaves = onHost && /[+~]/.test(selector[0].combinator);
      return leaves ? never(selector) : printInside(selector, options);
    }
    if (!onHost && selector.length === 1) return printInside(selector, options);
    // Chrome 60 takes none of these arguments, so `:where()` costs no browser a rule.
    const forms = readingsOf(selector, options)
      .filter(({ inside }) => onHost === !inside.length)
      .map((reading) => formsOf(reading, options).map((form) => form('')));
    return `${simple(':where', forms.filter((each) => each.length).join()).text},${never(selector)}`;
  });
  return simple(part.name, lead + items.join());
}

export function printInside(selector: Selector, options: PrintOptions): string {
  let text = '';
  for (const compound of selector) {
    text += compound.combinator;
    for (const part of (options.attribute ? withOriginalSlotName(compound) : compound).parts)
      text += part.argument ? confineArgument(part, options, false).text : part.text;
  }
  return text;
}

function hostForms({ before = '', ancestors, conditions }: HostTest, options: PrintOptions): Form[] {
  const tests = printCompound(conditions);
  if (options.attribute) {
    const form =
      (page: string, attribute: string): Form =>
      (ballast) =>
        `${page}${tests}[${attribute}]${ballast}`;
    return ancestors.length
      ? [form(`${ancestors.join(' ')} `, options.attribute), form('', options.mirror(ancestors))]
      : [form(before, options.attribute)];
  }
  const host = (argument: string): string => (argument ? `:host(${argument})` : ':host');
  if (!ancestors.length) return before ? [] : [(ballast) => host(tests + ballast)];
  const mirror = options.mirror(ancestors);
  return [
    (ballast) =>
      ancestors.map((ancestor, index) => `:host-context(${ancestor}${index ? '' : ballast})`).join('') +
      (tests && host(tests)),
    (ballast) => host(`${tests}[${mirror}]${ballast}`),
  ];
}

/** The selectors that match what `reading` means. */
export function formsOf({ host, inside }: Reading, options: PrintOptions): Form[] {
  const after = printInside(inside, options);
  if (!host) {
    const [anchor] = hostForms({ ancestors: [], conditions: [], outer: [] }, options);
    return [(ballast) => `${anchor(ballast)} ${after}`];
  }
  const outer = printParts(host.outer.map((part) => confineArgument(part, options, true)));
  return hostForms(host, options).map((form) => (ballast) => form(ballast) + outer + after);
}
