import { compoundIn } from './compound-argument';
import { isRoot, themeAttribute } from './page-roots';
import {
  isAnyOf,
  parseSelectors,
  printCompound,
  simple,
  splitAtPseudoElement,
  type Compound,
  type Simple,
} from './parse';

/** What a selector asks of the host. */
export interface HostTest {
  /** Selectors for the page around the host, as they were written, up to the combinator before it. */
  before?: string;
  /** Compounds that ancestors of the host must match, from the outermost in. */
  ancestors: string[];
  /** What could stand in `:host()`. */
  conditions: Simple[];
  /** What could stand after it: `:is()` and its kin, whose arguments speak of the host again, and pseudo-elements. */
  outer: Simple[];
}

export interface ReadingOptions {
  /** The last compound of each of the widget's own selectors. */
  own: Simple[][];
  /** Whether the rule is in `@scope`, whose root may be the host. */
  inScope: boolean;
}

export function namesHost({ name }: Simple): boolean {
  return name === ':host' || name === ':host-context';
}

function namesWidget(parts: Simple[], { own }: ReadingOptions): boolean {
  const isSame = (a: Simple, b: Simple): boolean =>
    /^[.#[:]/.test(a.text) ? a.text.replace(/["']/g, '') === b.text.replace(/["']/g, '') : a.name === b.name;
  return own.some((wanted) => wanted.every((each) => parts.some((part) => isSame(each, part))));
}

/** Whether `part` is `:is()` or `:where()`, and `test` holds for the last compound of a selector in it. */
function offers(part: Simple, test: (compound: Compound) => boolean): boolean {
  return (
    isAnyOf(part) && parseSelectors(part.argument!).some((selector) => test(selector[selector.length - 1]))
  );
}

/** The host has no classes or name for the rules of its own shadow root: only these parts can say anything of it. */
function speaksOfHost(part: Simple, options: ReadingOptions): boolean {
  if (namesHost(part) || (part.name === ':scope' && options.inScope)) return true;
  return (
    (isAnyOf(part) || part.name === ':not') &&
    parseSelectors(part.argument || '').some(
      ([{ parts }, next]) =>
        !next &&
        parts.length > 0 &&
        parts.every((each) => speaksOfHost(each, options) || (each.name === ':has' && parts.some(namesHost))),
    )
  );
}

function offersRoot(part: Simple): boolean {
  return offers(
    part,
    (compound) => isRoot(compound) || !!themeAttribute(compound) || compound.parts.some(offersRoot),
  );
}

function offersWidget(part: Simple, options: ReadingOptions): boolean {
  return offers(
    part,
    ({ parts }) => namesWidget(parts, options) || parts.some((each) => offersWidget(each, options)),
  );
}

/** The ways in which `compound` can stand for the host. Only in the first compound can it be named indirectly. */
export function readAsHost(compound: Compound, options: ReadingOptions, isFirst: boolean): HostTest[] {
  const isDirect = compound.parts.some(namesHost);
  const isOwn = namesWidget(compound.parts, options);
  if (!isDirect && !isOwn && !(isFirst && compound.parts.some(({ name }) => name[0] === ':'))) return [];
  const [element, tail] = splitAtPseudoElement(compound.parts);
  // Under its own selector, the host is an element like any other.
  const hasFeatures = isOwn || element.some((part) => offersWidget(part, options));
  const contexts: Simple[][] = [];
  const conditions: Simple[] = [];
  const outer: Simple[] = [];
  for (const part of element) {
    const { name, argument } = part;
    const negated = /^:not\(\s*:host(?:\(([^()]*)\))?\s*\)$/i.exec(part.text);
    if (namesHost(part)) {
      const parts = argument === undefined && name === ':host' ? [] : compoundIn(argument || '');
      if (!parts) return [];
      if (name === ':host') conditions.push(...parts);
      else contexts.push(parts);
    } else if (negated && compoundIn(negated[1] ?? '*')) conditions.push(simple(':not', negated[1] ?? '*'));
    else if (speaksOfHost(part, options) || offersRoot(part) || offersWidget(part, options)) outer.push(part);
    else if (isDirect && /^(?::not\(\s*)?:has\(/i.test(part.text)) outer.push(part);
    else if (hasFeatures) conditions.push(part);
    else return [];
  }
  if (!element.length || tail.some(({ name }) => name === '::slotted')) return [];
  outer.push(...tail);

  return contexts.reduce(placeContext, [[conditions]]).map((chain) => ({
    ancestors: chain.slice(0, -1).map((parts) => printCompound(parts) || '*'),
    conditions: chain[chain.length - 1],
    outer,
  }));
}

/** A chain is a list of ancestors that ends with the host. `:host-context()` is met by any of them, or by one between. */
function placeContext(chains: Simple[][][], context: Simple[]): Simple[][][] {
  const placed: Simple[][][] = [];
  for (const chain of chains) {
    chain.forEach((parts, index) => {
      const [above, below] = [chain.slice(0, index), chain.slice(index + 1)];
      placed.push([...above, context, parts, ...below], [...above, parts.concat(context), ...below]);
    });
  }
  return placed;
}
