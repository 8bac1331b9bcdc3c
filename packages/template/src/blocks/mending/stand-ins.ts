// Nothing observes the page, so what another script has put in a node's place is known only by its looks.
// What is not recognised stays: it may be a chart that has taken over its container.
import { isElement, isText, native } from '../../native';

const NEVER_TEXT =
  /^(div|p|h\d|[oud]l|li|table|t[rdh]|form|section|article|aside|nav|svg|canvas|iframe|video|button|select|textarea|script|style)$/;

/** Whether `node` is what a translator, a highlighter or an emoji library makes of text. */
export function looksLikeText(node: Node): boolean {
  if (!isElement(node)) return isText(node);
  const element = native(node);
  if (NEVER_TEXT.test(element.localName) || element.hasAttribute('hidden')) return false;
  return /^(font|mark|img|w?br)$/.test(element.localName) || !!element.textContent.trim();
}

function sharesMark(own: Element, other: Element): boolean {
  return (
    [...own.classList].some((name) => other.classList.contains(name)) ||
    [...own.attributes].some(({ name, value }) => other.getAttribute(name) === value)
  );
}

/** Whether `node` is a copy of the element `own`, has taken over its text, or is the icon that was drawn for it. */
export function resembles(own: Node, node: Node): boolean {
  if (!isElement(node)) return false;
  const [before, after] = [native(own as Element), native(node)];
  const text = before.textContent.trim();
  if (text) {
    return text === after.textContent.trim() || native(before.cloneNode()).isEqualNode(after.cloneNode());
  }
  if (before.localName === after.localName && !before.attributes.length) return !after.attributes.length;
  return sharesMark(before, after) || (before.localName === 'i' && /^(svg|img)$/.test(after.localName));
}
