/**
 * Calls `action` once the document is parsed, and never at once: the code that follows `connectPlayer()` has
 * yet to add its listeners. Returns a function that cancels it.
 */
export function whenReady(action: () => void): () => void {
  let cancelled = false;
  const run = (): void => {
    if (!cancelled) action();
    cancel();
  };
  const cancel = (): void => {
    cancelled = true;
    document.removeEventListener('DOMContentLoaded', run);
  };
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', run);
  else Promise.resolve().then(run);
  return cancel;
}
