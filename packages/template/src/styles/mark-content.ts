import { isElement, native } from '../native';

/** Gives `attribute` to the elements inside `host`, now and as they are added, but not inside nested widgets. */
export function markContent(
  host: Element,
  attribute: string,
  isBoundary?: (element: Element) => boolean,
): () => void {
  const mark = (element: Element): void => {
    native(element).setAttribute(attribute, '');
    if (!isBoundary?.(element)) markChildren(element);
  };
  const markChildren = (parent: Element): void => {
    for (let child = native(parent).firstElementChild; child; child = native(child).nextElementSibling)
      mark(child);
  };
  const isOwn = (parent: Element | null): boolean =>
    parent === host || (!!parent && !isBoundary?.(parent) && isOwn(native(parent).parentElement));

  // Observers run before the next paint, and also see what scripts and `x:html` insert.
  const observer = new MutationObserver((records) => {
    for (const { addedNodes } of records) {
      for (const node of addedNodes) if (isElement(node) && isOwn(native(node).parentElement)) mark(node);
    }
  });
  observer.observe(host, { childList: true, subtree: true });
  markChildren(host);
  return () => observer.disconnect();
}
