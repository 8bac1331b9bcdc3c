import { signal, Watcher, type Signal } from '@vitrine/reactivity';
import type { Plan, Step } from '../plan';
import { describeBinding, reportBinding } from '../report';
import { Block } from './block';
import { inserting } from './insertion';
import { longestIncreasing } from './longest-increasing';
import { matchRows } from './match-rows';

/** What a region should show: a row for each key. */
export interface Rows {
  keys: unknown[];
  planAt(index: number): Plan;
  /** For each local value of a row, that value in every row. */
  columns: unknown[][];
  /** The author chose the keys, so a duplicate deserves a warning. */
  keyed?: boolean;
}

/** The blocks before one anchor. Conditions, lists and `html` holes differ only in the rows that they ask for. */
export class Region extends Watcher {
  rows: Block[] = [];
  private warned = false;

  constructor(
    private readonly step: Step & { element?: Node },
    readonly anchor: Node,
    readonly block: Block,
    private readonly chooseRows: (region: Region) => Rows,
  ) {
    super(block);
  }

  protected describe(): string {
    return describeBinding(this.block.view, this.step.label, this.step.element || this.anchor);
  }

  protected read(): void {
    try {
      const wanted = this.chooseRows(this);
      inserting(() => this.show(wanted));
    } catch (error) {
      reportBinding(this.block.view, this.step.label, this.step.element || this.anchor, error);
    }
  }

  private show({ keys, planAt, columns, keyed }: Rows): void {
    const { rows: old, anchor, block } = this;
    const parent = anchor.parentNode!;
    const sources = matchRows(old, keys, planAt);
    const staying = longestIncreasing(sources);
    this.removeRows(sources, !staying.length);

    const focused = old.length > 1 && (parent.getRootNode() as Document).activeElement;
    const rows = (this.rows = new Array<Block>(keys.length));
    // Another script may have taken a row away, which must not break the list for good.
    const stayingNode = (from: number): Node => {
      for (; from < staying.length; from++) {
        const { first } = old[sources[staying[from]]];
        if (first.parentNode === parent) return first;
      }
      return anchor;
    };
    let next = 0;
    let before = anchor;
    let added = false;
    const insert = (node: Node): unknown => parent.insertBefore(node, before);
    // Where the engine can, a move keeps focus, frames and animations alive.
    const canMove = 'moveBefore' in parent && parent.isConnected;
    const move = (node: Node): unknown =>
      canMove && node.isConnected ? parent.moveBefore(node, before) : insert(node);

    for (let index = 0; index < keys.length; index++) {
      const kept = sources[index] >= 0;
      const row = (rows[index] = kept
        ? old[sources[index]]
        : new Block(
            planAt(index),
            block.view,
            this,
            block,
            columns.map((column) => signal(column[index])),
            keys[index],
          ));
      if (!kept) added = true;
      else
        for (let slot = 0; slot < columns.length; slot++)
          (row.values[slot] as Signal).value = columns[slot][index];
      if (index === staying[next]) next++;
      else {
        before = stayingNode(next);
        row.eachNode(kept ? move : insert);
      }
    }

    if (focused && focused.isConnected && focused !== (parent.getRootNode() as Document).activeElement) {
      (focused as HTMLElement).focus({ preventScroll: true });
    }
    if (added && keyed && !this.warned && new Set(keys).size < keys.length) {
      this.warned = true;
      console.warn(
        `[vitrine] ${this.describe()}: several rows have the same key. Use a value that is unique.`,
      );
    }
  }

  private removeRows(sources: number[], all: boolean): void {
    const { rows, anchor } = this;
    const parent = anchor.parentNode!;
    const atOnce = all && rows.length > 1 && rows[0].first === parent.firstChild && !anchor.nextSibling;
    const kept = new Uint8Array(rows.length);
    for (let index = 0; index < sources.length; index++) if (sources[index] >= 0) kept[sources[index]] = 1;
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
}
