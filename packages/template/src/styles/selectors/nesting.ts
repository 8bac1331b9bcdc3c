import { withTokens } from '../syntax';
import { isPseudoElement, isType, parseSelectors, printSelector, simple, type Selector } from './parse';

/** What `&` stands for in the rules directly inside `@scope`. */
export const SCOPE_ROOT = /* @__PURE__ */ simple(':where', ':scope');

const REFERENCE = /* @__PURE__ */ withTokens(/STRING|\\[^]|&|:scope(?![\w-])/gi);

function references(selector: Selector): string[] {
  return (printSelector(selector).match(REFERENCE) || []).map((token) => token.toLowerCase());
}

/** Writes out `&`. A single parent is written in place where that means the same, so that `:host { & p }` stays plain. */
function substitute(selector: Selector, parents: Selector[]): Selector {
  const [parent] = parents;
  const isPlain = parents.length === 1 && !parent.some(({ parts }) => parts.some(isPseudoElement));
  const anyParent = simple(':is', parents.map(printSelector).join()).text;
  const compounds = selector.map(({ combinator, parts }, depth) => {
    const texts = parts.map(({ text }, index) => {
      const next = parts[index + 1];
      const fits = index ? parent.length === 1 && !isType(parent[0].parts[0]) : parent.length === 1 || !depth;
      return text === '&' && isPlain && fits && !(next && isType(next))
        ? printSelector(parent)
        : text.replace(REFERENCE, (token) => (token === '&' ? anyParent : token));
    });
    return combinator + texts.join('');
  });
  return parseSelectors(compounds.join(''))[0];
}

/** Makes the selectors of a rule that is nested in a style rule, or directly in `@scope`, stand by themselves. */
export function unnest(selectors: Selector[], parents: Selector[] | 'scope'): Selector[] {
  return selectors.map((selector) => {
    const [first, ...others] = selector;
    if (!first.parts.length) return selector;
    const found = references(selector);
    const isAnchored = found.includes('&') || (parents === 'scope' && found.includes(':scope'));
    const explicit =
      isAnchored && !first.combinator
        ? selector
        : [
            { combinator: '', parts: [simple('&')] },
            { ...first, combinator: first.combinator || ' ' },
            ...others,
          ];
    return substitute(explicit, parents === 'scope' ? [[{ combinator: '', parts: [SCOPE_ROOT] }]] : parents);
  });
}
