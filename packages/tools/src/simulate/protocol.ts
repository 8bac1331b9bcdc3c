/** The dev server's addresses, from its base. */
export const PATHS = {
  simulator: '__vitrine/',
  script: '__vitrine/simulator.js',
  probe: '__vitrine/probe.js',
  /** A page posts the origins that its settings name, and gets a pass for them. */
  pass: '__vitrine/pass',
  /** Takes `?url=`, and the pass in a header. */
  fetch: '__vitrine/fetch',
};

export const HEADERS = {
  pass: 'x-vitrine-pass',
  /** Why the route has no answer to pass on. */
  problem: 'x-vitrine-problem',
  /** Where the answer came from, after redirects. */
  url: 'x-vitrine-url',
  /** Set if a browser would not have been allowed to read the answer. */
  noCors: 'x-vitrine-no-cors',
};

/** The origin of `text`, if that is a whole address on the web. */
export function originOf(text: unknown): string | undefined {
  if (typeof text !== 'string' || !/^\s*https?:\/\//i.test(text)) return undefined;
  try {
    return new URL(text).origin;
  } catch {
    return undefined;
  }
}
