import { isElement, native, parentOf } from '../native';
import type { CompiledStyles } from './compile-styles';

// Kept on the element, because another copy of Vitrine may be using the same attribute there.
const USES = /* @__PURE__ */ Symbol.for('vitrine.styles');

/** Counts a use of `attribute` on `host`. The function that it returns removes the attribute with its last use. */
function retain(host: Element & { [USES]?: Map<string, number> }, attribute: string): () => void {
  const uses = (host[USES] ||= new Map<string, number>());
  uses.set(attribute, (uses.get(attribute) || 0) + 1);
  return () => {
    const left = uses.get(attribute)! - 1;
    uses.set(attribute, left);
    if (left) return;
    uses.delete(attribute);
    native(host).removeAttribute(attribute);
  };
}

export function markHost(host: Element, attribute: string): () => void {
  native(host).setAttribute(attribute, '');
  return retain(host, attribute);
}

/** `undefined` if the browser does not know the selector. */
function tryMatch(element: Element, selector: string): boolean | undefined {
  try {
    return native(element).matches(selector);
  } catch {
    return undefined;
  }
}

export function hasHostContext(host: Element, { ancestors }: CompiledStyles['mirrors'][number]): boolean {
  return ancestors.every((ancestor) => tryMatch(host, `:host-context(${ancestor})`) !== undefined);
}

/** A selector cannot see out of a shadow root. This keeps an attribute on `host` while it has the ancestors asked for. */
export function mirrorAncestors(host: Element, mirrors: CompiledStyles['mirrors']): () => void {
  const update = (): void => {
    const path: Element[] = [];
    for (let node: Node | null = host; (node = parentOf(node) || (node as ShadowRoot).host);)
      if (isElement(node)) path.push(node);
    // A host that is not yet in the page will be, and its roots are what sheets ask about.
    const { documentElement, body } = native(host).ownerDocument;
    if (!path.includes(documentElement)) path.push(...[body, documentElement].filter(Boolean));
    for (const element of path) observer.observe(element, { attributes: true });
    for (const { attribute, ancestors } of mirrors) {
      if (!ancestors.every((ancestor) => path.some((element) => tryMatch(element, ancestor))))
        native(host).removeAttribute(attribute);
      else if (!native(host).hasAttribute(attribute)) native(host).setAttribute(attribute, '');
    }
  };
  const observer = new MutationObserver(update);
  const releases = mirrors.map(({ attribute }) => retain(host, attribute));
  update();
  return () => {
    observer.disconnect();
    for (const release of releases) release();
  };
}
