import { childrenOf, isElement, isText, native, parentOf } from '../../native';
import { reportBinding } from '../../report';
import { ROOT_BLOCK, type View } from '../../view';
import type { Block } from '../block';
import { isOutOfPlace, putBack } from './bring-back';
import { ownNodes, topLevel } from './own-nodes';
import { whileRestoring } from './restoring';

/** Writes the last value of every binding again, in rows too. Elements that have been replaced stay away. */
function rewrite(block: Block): void {
  for (const step of block.plan.values) {
    try {
      if (isText(step.node) && isOutOfPlace(block, step.index!)) putBack(block, step.index!);
      if (step.repeatable) block.repeat(step);
    } catch (error) {
      reportBinding(block.view, step.label, block.nodes[step.index!], error);
    }
  }
  block.restorers?.forEach((restore) => restore());
  block.regions?.forEach((region) => {
    if (region.findRows()) region.rows.forEach(rewrite);
  });
}

/** Whether all that a template made has been taken out of the root, and not just translated or drawn as an icon. */
function isWiped(block: Block): boolean {
  const { root } = block.view;
  const own = topLevel(block).map((index) => block.nodes[index]);
  const solid = own.filter((node) => !isText(node));
  if (solid.some(parentOf)) return false;
  if (solid.some((node) => !isElement(node) || native(node).firstChild)) return true;
  const isBlank = (node: Node): boolean => isText(node) && !node.data.trim();
  return !own.every(isBlank) && childrenOf(root).every(isBlank);
}

/** False once another script has emptied the root or, in place, has put the server's HTML back. */
export function isIntact(view: View): boolean {
  const block: Block = Reflect.get(view, ROOT_BLOCK);
  return block.plan.inPlace ? !block.plan.inPlace.hasSourceAgain(block) : !isWiped(block);
}

/** Undoes what other scripts have done to a view's output. Returns false if it has to be bound anew instead. */
export function restore(view: View): boolean {
  const block: Block = Reflect.get(view, ROOT_BLOCK);
  if (!isIntact(view)) {
    if (block.plan.inPlace) return false;
    const root = native(block.view.root);
    root.textContent = '';
    for (const index of topLevel(block))
      if (isText(block.nodes[index])) block.nodes[index].nodeValue = block.textAt(index);
    for (const node of ownNodes(block)) root.appendChild(node);
  }
  whileRestoring(() => rewrite(block));
  return true;
}
