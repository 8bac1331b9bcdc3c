/** An original, and what `reactive()` gives for it. */
type Link = [original: object, observed: object];

// The link is a hidden property, which a proxy passes on. A WeakMap would keep every replaced row alive until a
// full collection and never give its table back, so it serves only objects that can take no property.
export const LINK = Symbol();
const sealedLinks = new WeakMap<object, Link>();

export function linkOf(value: unknown): Link | undefined {
  if (typeof value !== 'object' || !value) return;
  try {
    const link = (value as { [LINK]?: Link })[LINK];
    // An object may have inherited or copied another's.
    return link && (link[0] === value || link[1] === value) ? link : sealedLinks.get(value);
  } catch {
    // Another origin's window lets nobody read its properties.
  }
}

export function createLink(original: object, observed: object): void {
  const link: Link = [original, observed];
  if (!Reflect.defineProperty(original, LINK, { value: link, configurable: true })) {
    sealedLinks.set(original, link).set(observed, link);
  }
}

/** The object behind a `reactive()` one, whose reads and writes nobody sees. Other values come back as they are. */
export function toRaw<T>(value: T): T {
  return (linkOf(value)?.[0] as T | undefined) || value;
}
