import { isElement, native } from '../../native';
import type { Source } from '../../plan';
import type { Block } from '../block';

function blocksInPlace(block: Block, found: Block[] = []): Block[] {
  found.push(block);
  for (const { rows } of block.regions || []) if (rows[0]?.plan.inPlace) blocksInPlace(rows[0], found);
  return found;
}

/**
 * Whether the page has put the server's HTML back where a view was bound in place, as a morph does.
 * A part that has only been removed, translated or drawn as an icon does not count.
 */
export function hasSourceAgain(block: Block): boolean {
  const root = native(block.view.root);
  const tree = root.getRootNode();
  const blocks = blocksInPlace(block);
  const lost: Source[] = [];
  for (const { plan } of blocks) {
    for (const source of plan.inPlace!.sources) {
      const { node, name, value } = source;
      if (native(node).getRootNode() !== tree) lost.push(source);
      else if (!isElement(node)) {
        if (!node.data.startsWith('x:')) lost.push(source);
      } else if (native(node).getAttribute(name) !== value) return true;
    }
  }
  if (!lost.length) return false;

  const bound = new Set<Node>();
  for (const { nodes } of blocks) for (const node of nodes) bound.add(node);
  const unbound = new Set<string>();
  for (const element of root.querySelectorAll('*')) {
    const { localName, attributes } = native(element);
    for (const { name, value } of attributes) {
      // A branch that keeps its element gives up its directive.
      if (name.startsWith('x:') && (!bound.has(element) || /^x:(if|switch:)/.test(name)))
        unbound.add(`${localName} ${name} ${value}`);
    }
  }
  const text = root.textContent!;
  return lost.some(({ tag, name, value }) =>
    tag ? unbound.has(`${tag} ${name} ${value}`) : text.includes(value),
  );
}
