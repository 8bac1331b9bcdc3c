import { isComment } from '../../native';
import type { Block } from '../block';

/** The indexes of a block's top-level nodes. */
export function topLevel({ plan: { content, parents }, region }: Block): number[] {
  if (region && content?.nodeType !== 11) return [0];
  const indexes: number[] = [];
  for (let index = 1; parents[index] === 0; index++) indexes.push(index);
  return indexes;
}

/** The top-level nodes that a block has made, with those of the rows between them, in order. */
export function ownNodes(block: Block, found: Node[] = []): Node[] {
  const regions = new Map(block.regions?.map((region) => [region.anchor, region]));
  for (const index of topLevel(block)) {
    const node = block.nodes[index];
    const region = isComment(node) && regions.get(node);
    if (region) {
      for (const row of region.rows) ownNodes(row, found);
      if (region.single) found.push(region.single);
    }
    found.push(node);
  }
  return found;
}
