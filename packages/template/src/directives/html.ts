import { trust } from '../markup';
import type { Directive } from './directive';

/** Returns safe markup: a string, or a `TrustedHTML`. */
export type Sanitizer = (markup: string) => string | object;

const hosts = new WeakSet<Node>();
let sanitize: Sanitizer | undefined;

/**
 * Passes all that `x:html` inserts through `sanitizer`. Without one, the value is inserted as it is.
 *
 * @example
 * setSanitizer((markup) => DOMPurify.sanitize(markup));
 */
export function setSanitizer(sanitizer: Sanitizer | undefined): void {
  sanitize = sanitizer;
}

/** Whether `node` came from `x:html`, and so must never be bound. */
export function isInsertedMarkup(node: Node): boolean {
  const parent = node.parentNode;
  return !!parent && (hosts.has(parent) || isInsertedMarkup(parent));
}

export const markup: Directive = () => ({
  ownsContent: true,
  update(element, value, shown) {
    hosts.add(element);
    if (value == null) element.textContent = '';
    else if (value !== shown) {
      // Unsanitised data gets no help from our policy: under Trusted Types it must be a TrustedHTML already.
      element.innerHTML = sanitize ? trust(String(sanitize(String(value)))) : (value as string);
    }
    return value;
  },
});
