// Binding in place replaces blocks and {{ }} with what they render. So that the same HTML can be bound again,
// after `dispose` or from a page cache, their source goes into an attribute of the parent, and two comments
// that bear the attribute's name enclose the output. An attribute is trusted as a directive is; a comment is not.
import { holdsSvg, parseMarkup } from '../markup';
import { childrenOf, isComment, isText, native, nextOf, remove, siblingsFrom } from '../native';
import type { Plan } from '../plan';

const PREFIX = 'x:source-';

let remembered = 0;

/** If `plan` is one in place, encloses the siblings `nodes` and records their source. The first has `directive`. */
export function rememberSource(nodes: (Element | Text)[], { inPlace }: Plan, directive = ''): void {
  const [first] = nodes;
  const parent = inPlace && native(first).parentElement;
  if (!parent) return;
  const copy = document.createElement('template');
  for (const node of nodes) copy.content.append(copy.content.ownerDocument.importNode(node, true));
  let name: string;
  do name = PREFIX + ++remembered;
  while (native(parent).hasAttribute(name));
  native(parent).setAttribute(name, copy.innerHTML);
  const marks = [document.createComment(name), document.createComment(name)];
  native(first).before(marks[0]);
  native(nodes[nodes.length - 1]).after(marks[1]);

  const [tag, value] = isText(first)
    ? ['', first.data]
    : [native(first).localName, native(first).getAttribute(directive)!];
  for (const node of marks) inPlace.sources.push({ node, tag, name: directive, value });
}

/** Puts back the source of whatever was rendered among the children of `parent`. */
export function restoreSources(parent: Element | ShadowRoot): void {
  const element = native(parent as Element);
  const sources = [...(element.attributes || [])].filter(({ name }) => /^x:source-\d/.test(name));
  if (!sources.length) return;
  const marks = new Map(sources.map(({ name }): [string, Comment[]] => [name, []]));
  for (const node of childrenOf(parent)) if (isComment(node)) marks.get(node.data)?.push(node);
  for (const { name, value } of sources.reverse()) {
    element.removeAttribute(name);
    const [start, end] = marks.get(name)!;
    if (!end) continue;
    siblingsFrom(nextOf(start), end).forEach(remove);
    remove(start);
    end.replaceWith(parseMarkup(value, holdsSvg(parent)));
  }
}

export function isSourceAttribute(name: string): boolean {
  return name.startsWith(PREFIX);
}
