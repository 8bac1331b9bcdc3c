import { compoundIn } from './compound-argument';
import {
  isPseudoElement,
  isType,
  parseSelectors,
  printParts,
  selectorsIn,
  type Selector,
  type Simple,
} from './parse';

export type Specificity = [ids: number, classes: number, types: number];

export function add(a: Specificity, b: Specificity): Specificity {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

export function greater(a: Specificity, b: Specificity): Specificity {
  return (a[0] - b[0] || a[1] - b[1] || a[2] - b[2]) > 0 ? a : b;
}

function ofSimple(part: Simple): Specificity {
  const { name } = part;
  if (name === ':where' || /(?:^|\|)\*$|^&$/.test(name)) return [0, 0, 0];
  let list = selectorsIn(part)?.[1];
  // What is not valid in these does not count.
  if (list && /^:(?:host|:slotted)/.test(name)) list = printParts(compoundIn(list) || []);
  const inner: Specificity = list ? parseSelectors(list).map(specificityOf).reduce(greater) : [0, 0, 0];
  if (/^:(?:is|not|has)$/.test(name)) return inner;
  return add(
    inner,
    name[0] === '#' ? [1, 0, 0] : isType(part) || isPseudoElement(part) ? [0, 0, 1] : [0, 1, 0],
  );
}

export function specificityOf(selector: Selector): Specificity {
  let sum: Specificity = [0, 0, 0];
  for (const { parts } of selector) for (const part of parts) sum = add(sum, ofSimple(part));
  return sum;
}

/** Simple selectors that every element matches, and that raise `actual` to `wanted`. Chrome 60 knows them. */
export function ballast(actual: Specificity, wanted: Specificity): string {
  return ['#', '.', '']
    .map((sign, index) => `:not(${sign}x-none)`.repeat(Math.max(wanted[index] - actual[index], 0)))
    .join('');
}
