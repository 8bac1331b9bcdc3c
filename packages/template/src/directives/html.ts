import { restoring } from '../blocks/mending/restoring';
import { trust } from '../markup';
import { native, parentOf } from '../native';
import type { Directive } from './directive';

/** Returns safe markup: a string, or a `TrustedHTML`. */
export type Sanitizer = (markup: string) => string | object;

/** Marks an element that `x:html` fills, for every copy of Vitrine in the page. */
const HOLDS_MARKUP = 'vitrine.markup';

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
  const key = Symbol.for(HOLDS_MARKUP);
  let parent = parentOf(node);
  while (parent && !(key in parent)) parent = parentOf(parent);
  return !!parent;
}

/** The value that is shown, and the first node that it gave. */
type Shown = [value: unknown, first: Node | null];

export const markup: Directive<Shown> = () => ({
  ownsContent: true,
  repeatable: true,
  update(node, value, shown) {
    const element = native(node);
    if (!shown) Reflect.set(node, Symbol.for(HOLDS_MARKUP), true);
    else if (value === shown[0] && (!restoring || element.firstChild === shown[1])) return shown;
    if (value == null) element.textContent = '';
    // Unsanitised data gets no help from our policy: under Trusted Types it must be a TrustedHTML already.
    else element.innerHTML = sanitize ? trust(String(sanitize(String(value)))) : (value as string);
    return [value, element.firstChild];
  },
});
