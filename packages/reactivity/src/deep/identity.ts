export const proxies = new WeakMap<object, object>();
export const originals = new WeakMap<object, object>();

/** The object behind a `reactive()` one, whose reads and writes nobody sees. Other values come back as they are. */
export function toRaw<T>(value: T): T {
  return (originals.get(value as object) as T | undefined) || value;
}
