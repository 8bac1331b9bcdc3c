// What a selector means for a widget. It is read as a shadow root would read it, and then for the words that a
// shadow root lacks: the page's roots, and the widget's own selector.
import { namesHost, readAsHost, type HostTest, type ReadingOptions } from './host-compound';
import { isBareRoot, isRoot, themeAttribute } from './page-roots';
import {
  isComplete,
  printParts,
  printSelector,
  simple,
  splitAtPseudoElement,
  type Compound,
  type Selector,
} from './parse';

/** One of the ways in which a selector can match. */
export interface Reading {
  /** Absent if all of the selector is about elements inside the host. */
  host?: HostTest;
  /** The compounds inside the host. With none, the host itself is styled. */
  inside: Selector;
}

const hasHost = ({ parts }: Compound): boolean => parts.some(namesHost);

/** What the compounds for the page ask of the host's ancestors. */
function ancestorsIn(page: Selector): string[] {
  return page
    .filter((compound) => !isBareRoot(compound))
    .map(({ parts }) => printParts(splitAtPseudoElement(parts)[0]));
}

export function readingsOf(selector: Selector, options: ReadingOptions): Reading[] {
  if (!isComplete(selector)) return [];
  const readings: Reading[] = [];
  const hostAt = (index: number, host: HostTest): void => {
    const inside = selector.slice(index + 1);
    // A sibling of the host is outside the widget.
    if (!/[+~]/.test(inside[0]?.combinator) && !inside.some(hasHost)) readings.push({ host, inside });
  };

  const lastRoot = selector.map(isRoot).lastIndexOf(true);
  const page = selector.slice(0, lastRoot + 1);
  if (page.length) {
    const [element, outer] = splitAtPseudoElement(selector[lastRoot].parts);
    const ancestors = ancestorsIn(page);
    if (!/:(?:host|scope)/i.test(printSelector(page)) && !page.some((each) => /[+~]/.test(each.combinator))) {
      hostAt(lastRoot, { ancestors, conditions: [], outer });
      // The host may be the page's body.
      if (element[0].name === 'body' && element.length > 1)
        hostAt(lastRoot, { ancestors: ancestors.slice(0, -1), conditions: element, outer });
    }
  } else if (!selector.some(hasHost)) readings.push({ inside: selector });

  const theme = themeAttribute(selector[0]);
  if (theme && !page.length) {
    // A theme on the host itself overrules the page's.
    const conditions = selector.length > 1 ? [] : [simple(':not', `[${theme}]`)];
    hostAt(0, { ancestors: [printParts(selector[0].parts)], conditions, outer: [] });
    hostAt(0, { ancestors: [], conditions: selector[0].parts, outer: [] });
  }

  for (let index = page.length; index < selector.length; index++) {
    const compound = selector[index];
    for (const host of readAsHost(compound, options, index === 0)) {
      const before = selector.slice(0, index);
      if (!index) hostAt(index, host);
      else if (index === page.length && compound.combinator === ' ')
        hostAt(index, { ...host, ancestors: ancestorsIn(page).concat(host.ancestors) });
      else if (!host.ancestors.length && !/:host/i.test(printSelector(before)))
        hostAt(index, { ...host, before: printSelector(before) + compound.combinator });
    }
    if (hasHost(compound)) break;
  }
  return readings;
}
