import type { Block } from './block';

/** Ends and removes the rows whose index is not among `sources`. */
export function removeRows(rows: Block[], sources: number[], anchor: Node): void {
  const parent = anchor.parentNode!;
  const kept = new Uint8Array(rows.length);
  for (const source of sources) if (source >= 0) kept[source] = 1;
  const atOnce =
    rows.length > 1 && !kept.includes(1) && rows[0].first === parent.firstChild && !anchor.nextSibling;
  for (let index = 0; index < rows.length; index++) {
    if (kept[index]) continue;
    rows[index].dispose();
    if (!atOnce) rows[index].eachNode((node) => node.remove());
  }
  if (atOnce) {
    parent.textContent = '';
    parent.appendChild(anchor);
  }
}

/** Puts `rows` in order before `anchor`, around those at the positions in `staying`. A new row has no source. */
export function placeRows(rows: Block[], sources: number[], staying: number[], anchor: Node): void {
  if (staying.length === rows.length) return;
  const parent = anchor.parentNode!;
  const activeElement = (): Element | null => (parent.getRootNode() as Document).activeElement;
  const focused = activeElement();
  let before = anchor;
  const insert = (node: Node): unknown => parent.insertBefore(node, before);
  // Where the engine can, a move keeps focus, frames and animations alive.
  const canMove = 'moveBefore' in parent && parent.isConnected;
  const move = (node: Node): unknown =>
    canMove && node.isConnected ? parent.moveBefore(node, before) : insert(node);

  for (let index = 0, next = 0; index < rows.length; index++) {
    if (index === staying[next]) {
      next++;
      continue;
    }
    // Another script may have taken a row away, which must not break the list for good.
    let ahead = next;
    while (ahead < staying.length && rows[staying[ahead]].first.parentNode !== parent) ahead++;
    before = ahead < staying.length ? rows[staying[ahead]].first : anchor;
    rows[index].eachNode(sources[index] < 0 ? insert : move);
  }

  // A move that lost the focus leaves it on the body, or on nothing in a shadow root.
  if (
    focused?.isConnected &&
    (activeElement() || document.body) === document.body &&
    focused !== document.body
  ) {
    (focused as HTMLElement).focus({ preventScroll: true });
  }
}
