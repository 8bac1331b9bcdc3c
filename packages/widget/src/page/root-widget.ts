import { widgetError } from '../errors';

/** Makes an element that matches `selector`, if that is one tag, class or id. */
export function createHost(selector: string): HTMLElement | undefined {
  const [simple, prefix, name] = /^([.#]?)([\w-]+)$/.exec(selector) || [];
  if (!simple) return;
  const host = document.createElement(prefix ? 'div' : name);
  if (prefix) host.setAttribute(prefix === '#' ? 'id' : 'class', name);
  return host;
}

/** Adds an element for an app's root widget, if `place` has none. */
export function ensureHost(selector: string, place: ParentNode): void {
  if (place.querySelector(selector) || (place as Element).matches?.(selector)) return;
  const host = createHost(selector);
  if (!host) throw widgetError('rootWidget', `no element matches "${selector}". Add one to the page.`);
  (place === document ? document.body : place).append(host);
}
