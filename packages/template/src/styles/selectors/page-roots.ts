// The compounds with which a sheet that was written for a whole page speaks of that page.
import { isAnyOf, parseSelectors, splitAtPseudoElement, type Compound, type Simple } from './parse';

function isRootPart(part: Simple, accepts: (compound: Compound) => boolean): boolean {
  return isAnyOf(part)
    ? parseSelectors(part.argument!).every((selector) => selector.length === 1 && accepts(selector[0]))
    : /^(?:html|body|:root)$/.test(part.name);
}

/** Whether only `<html>` or `<body>` can match it. */
export function isRoot({ parts }: Compound): boolean {
  return parts.some((part) => isRootPart(part, isRoot));
}

/** Whether it names `<html>` or `<body>` and asks nothing more of them. */
export function isBareRoot({ parts }: Compound): boolean {
  const [element] = splitAtPseudoElement(parts);
  return element.length > 0 && element.every((part) => isRootPart(part, isBareRoot));
}

/** For `[data-bs-theme=dark]` and its like, which frameworks expect on `<html>`, the attribute's name. */
export function themeAttribute({ parts }: Compound): string | undefined {
  return parts.length === 1 ? /^\[\s*([\w-]*theme)\s*[=~|^$*\]]/.exec(parts[0].name)?.[1] : undefined;
}
