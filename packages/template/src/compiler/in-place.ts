// Binding in place replaces blocks and {{ }} with what they render. So that the same HTML can be bound again,
// after `dispose` or from a page cache, their source goes into an attribute of the parent, and two comments
// that bear the attribute's name enclose the output. An attribute is trusted as a directive is; a comment is not.
import { holdsSvg, parseMarkup } from '../markup';

const PREFIX = 'x:source-';

let remembered = 0;

/** Encloses the siblings `nodes` and records their source. */
export function rememberSource(nodes: (Element | Text)[]): void {
  const parent = nodes[0].parentElement;
  if (!parent) return;
  const copy = document.createElement('template');
  for (const node of nodes) copy.content.append(copy.content.ownerDocument.importNode(node, true));
  let name: string;
  do name = PREFIX + ++remembered;
  while (parent.hasAttribute(name));
  parent.setAttribute(name, copy.innerHTML);
  nodes[0].before(document.createComment(name));
  nodes[nodes.length - 1].after(document.createComment(name));
}

/** Puts back the source of whatever was rendered among the children of `parent`. */
export function restoreSources(parent: Element): void {
  for (const { name, value } of [...(parent.attributes || [])]) {
    if (!name.startsWith(PREFIX)) continue;
    parent.removeAttribute(name);
    const [start, end] = [...parent.childNodes].filter(
      (node) => node.nodeType === 8 && node.nodeValue === name,
    );
    if (!end) continue;
    while (start.nextSibling !== end) start.nextSibling!.remove();
    start.remove();
    end.replaceWith(parseMarkup(value, holdsSvg(parent)));
  }
}

export function isSourceAttribute(name: string): boolean {
  return name.startsWith(PREFIX);
}
