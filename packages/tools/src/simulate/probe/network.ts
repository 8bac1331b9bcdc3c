/** Takes the page's network away while its frame has `data-offline`. */
export function followNetworkSwitch(frame: Element): void {
  const isOnline = (): boolean => !frame.hasAttribute('data-offline');
  const realFetch = fetch;
  Object.defineProperty(navigator, 'onLine', { get: isOnline });
  window.fetch = (input, init) =>
    isOnline() || /^(blob|data):/.test(String(input))
      ? realFetch(input, init)
      : Promise.reject(new TypeError('Failed to fetch'));
  new MutationObserver(() => dispatchEvent(new Event(isOnline() ? 'online' : 'offline'))).observe(frame, {
    attributeFilter: ['data-offline'],
  });
}
