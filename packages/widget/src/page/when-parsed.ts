/** Calls `action` now, or once the page is parsed: until then an element may still lack its children. */
export function whenParsed(action: () => void): void {
  if (document.readyState === 'loading')
    document.addEventListener('DOMContentLoaded', action, { once: true });
  else action();
}
