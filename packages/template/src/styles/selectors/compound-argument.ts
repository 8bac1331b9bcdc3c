import {
  isAnyOf,
  isComplete,
  isPseudoElement,
  parseSelectors,
  printParts,
  printSelector,
  simple,
  type Selector,
  type Simple,
} from './parse';

function isCompound(selector: Selector): boolean {
  return selector.length === 1 && isComplete(selector) && !selector[0].parts.some(isPseudoElement);
}

/** The argument of `:host()` or `::slotted()`, if it is valid: one compound, with only compounds inside it. */
export function compoundIn(argument: string): Simple[] | undefined {
  const [selector, another] = parseSelectors(argument);
  if (another || !isCompound(selector)) return;
  const parts: Simple[] = [];
  for (const part of selector[0].parts) {
    if (part.name === ':has') return;
    if (!isAnyOf(part) && part.name !== ':not') parts.push(part);
    else {
      const items = parseSelectors(part.argument || '').map((item) => compoundIn(printSelector(item)));
      const valid = items.filter((item) => item !== undefined);
      if (part.name === ':not' && valid.length < items.length) return;
      parts.push(simple(part.name, valid.map(printParts).join()));
    }
  }
  return parts;
}
