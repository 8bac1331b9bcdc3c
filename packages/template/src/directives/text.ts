import type { Directive } from './directive';

/** Null is nothing, and an object that has no text of its own is JSON. */
export function toText(value: unknown): string {
  if (typeof value !== 'object' || !value) return String(value ?? '');
  const hasOwnText = typeof value.toString === 'function' && value.toString !== Object.prototype.toString;
  return hasOwnText && !Array.isArray(value) ? String(value) : JSON.stringify(value);
}

function update(element: Element, value: unknown): void {
  const content = toText(value);
  const child = element.firstChild;
  if (!content || child?.nodeType !== 3 || child.nextSibling) element.textContent = content;
  else if (child.nodeValue !== content) child.nodeValue = content;
}

export const text: Directive = () => ({ update, repeatable: true, ownsContent: true });
