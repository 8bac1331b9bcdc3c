const throughPrototype: ProxyHandler<object> = {
  get(form, key) {
    const member = Reflect.get(Object.getPrototypeOf(form), key, form);
    return typeof member === 'function' ? (...args: unknown[]) => member.apply(form, args) : member;
  },
  set: (form, key, value) => Reflect.set(Object.getPrototypeOf(form), key, value, form),
};

/**
 * For frameworks: reaches the DOM's own members of a node. A form's controls hide those of their names, so that
 * `form.style` may be an `<input name="style">`. Use the result at once, and never in place of the node.
 *
 * @example
 * native(element).remove();
 */
export function native<T extends object>(node: T): T {
  // Only forms have this member, whichever window made them. Engines cache a read of it, but not a test with `in`.
  return (node as HTMLFormElement).acceptCharset === undefined ? node : new Proxy<T>(node, throughPrototype);
}

export function parentOf(node: Node): ParentNode | null {
  return native(node).parentNode;
}

export function nextOf(node: Node): ChildNode | null {
  return native(node).nextSibling;
}

export function isElement(node: Node): node is Element {
  return native(node).nodeType === 1;
}

export function isText(node: Node): node is Text {
  return node.nodeType === 3;
}

export function isComment(node: Node): node is Comment {
  return node.nodeType === 8;
}

/** `node.remove` may also be a component's own, or an old library's that throws without a parent. */
export function remove(node: Node): void {
  const parent = parentOf(node);
  if (parent) native(parent).removeChild(node);
}

/** The siblings from `first` up to `end`, or to the last one. */
export function siblingsFrom(first: Node | null, end: Node | null = null): Node[] {
  const nodes: Node[] = [];
  for (let node = first; node && node !== end; node = nextOf(node)) nodes.push(node);
  return nodes;
}

export function childrenOf(parent: Node): Node[] {
  return siblingsFrom(native(parent).firstChild);
}

/** The child of `parent` that is `node` or holds it. */
export function childAround(node: Node, parent: Node): Node | null {
  let child: Node | null = node;
  while (child && parentOf(child) !== parent) child = parentOf(child);
  return child;
}
