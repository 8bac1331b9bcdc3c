import { native, nextOf, parentOf, remove } from '../native';
import type { Block } from './block';

/** Ends and removes the rows whose index is not among `sources`. `alone` says that nothing stands between them. */
export function removeRows(
  rows: Block[],
  sources: number[],
  start: Node,
  anchor: Node,
  alone: boolean,
): void {
  const parent = native(parentOf(anchor)!);
  const kept = new Uint8Array(rows.length);
  for (let index = 0; index < sources.length; index++) if (sources[index] >= 0) kept[sources[index]] = 1;
  const effects = rows[0]?.view.rowEffects;
  const atOnce =
    alone &&
    !effects &&
    rows.length > 1 &&
    !kept.includes(1) &&
    parent.firstChild === start &&
    !nextOf(anchor);
  for (let index = 0; index < rows.length; index++) {
    if (kept[index]) continue;
    const isLeaving = effects?.leave(rows[index]);
    rows[index].dispose();
    if (!atOnce && !isLeaving) rows[index].eachNode(remove);
  }
  if (atOnce) {
    parent.textContent = '';
    parent.appendChild(start);
    parent.appendChild(anchor);
  }
}

/** Puts `rows` in order before `anchor`, around those at the positions in `staying`. A new row has no source. */
export function placeRows(rows: Block[], sources: number[], staying: number[], anchor: Node): void {
  const parent = native(parentOf(anchor)!);
  const activeElement = (): Element | null => (parent.getRootNode() as Document).activeElement;
  const focused = activeElement();
  let before = anchor;
  const insert = (node: Node): unknown => parent.insertBefore(node, before);
  // Where the engine can, a move keeps focus, frames and animations alive.
  const canMove = 'moveBefore' in parent && parent.isConnected;
  const move = (node: Node): unknown =>
    canMove && native(node).isConnected ? parent.moveBefore(node, before) : insert(node);

  for (let index = 0, next = 0; index < rows.length; index++) {
    if (index === staying[next]) next++;
    else {
      before = next < staying.length ? rows[staying[next]].first : anchor;
      rows[index].eachNode(sources[index] < 0 ? insert : move);
    }
  }

  // A move that lost the focus leaves it on the body, or on nothing in a shadow root.
  const { body } = document;
  if (focused && focused !== body && native(focused).isConnected && (activeElement() || body) === body) {
    native(focused as HTMLElement).focus({ preventScroll: true });
  }
}
