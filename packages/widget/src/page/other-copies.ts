// A page may hold several copies of Vitrine, of one bundle or of different versions. They meet only through the
// symbols below, so what those hold is a format that every later version must keep.
import { native } from '@vitrine/template';

/** On a widget's element: its `Owner`. */
const OWNER = 'vitrine.owner';
/** On the class of a custom element that is a widget. */
export const IS_WIDGET = 'vitrine.element';
/** On `window`: a Map from each registered selector to whether that widget shows its element's children in slots. */
const SELECTORS = 'vitrine.selectors';

export interface Owner {
  instance(): object | undefined;
  destroy(): void;
  /** Whether the owner's copy has a widget for `element`, and so will start it itself. */
  knows(element: Element): boolean;
}

export function ownerOf(node: Node): Owner | undefined {
  return Reflect.get(node, Symbol.for(OWNER));
}

/** Marks `host` as taken. Returns a function that frees it. */
export function claim(host: Element, owner: Owner): () => void {
  Reflect.defineProperty(host, Symbol.for(OWNER), { value: owner, configurable: true });
  return () => Reflect.deleteProperty(host, Symbol.for(OWNER));
}

/** It holds no function, so that a bundle which a dashboard has dropped can be collected. */
export function pageSelectors(): Map<string, boolean> {
  const key = Symbol.for(SELECTORS);
  if (!(key in window)) Reflect.defineProperty(window, key, { value: new Map() });
  return Reflect.get(window, key);
}

/** If some copy has a widget for `element`: whether that shows the element's children in slots. */
export function takesContentElsewhere(element: Element): boolean | undefined {
  for (const [selector, takesContent] of pageSelectors())
    if (native(element).matches(selector)) return takesContent;
}
