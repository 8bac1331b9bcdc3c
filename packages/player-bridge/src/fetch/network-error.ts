/** How Chromium, Firefox, Safari and Node word a request that got no answer, or one that CORS forbids. */
const WORDINGS =
  /^(failed to fetch|network ?error|network request failed|load failed|fetch failed|terminated$|cancelled$|the (internet|network) connection|the request timed out|could not connect|a server with the specified)/i;

/** `fetch` rejects with a plain TypeError, so only its words tell it from a mistake in the code. */
export function isNetworkError(error: unknown): boolean {
  const { name, message } = Object(error);
  return name === 'TypeError' && WORDINGS.test(String(message));
}
