import { signal, Watcher, type Signal } from '@vitrine/reactivity';
import type { Plan, Step } from '../plan';
import { describeBinding, reportBinding } from '../report';
import { Block } from './block';
import { inserting } from './insertion';
import { longestIncreasing } from './longest-increasing';
import { matchRows } from './match-rows';
import { placeRows, removeRows } from './place-rows';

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
    const sources = matchRows(old, keys, planAt);
    const staying = longestIncreasing(sources);
    removeRows(old, sources, anchor);

    let added = false;
    this.rows = sources.map((source, index) => {
      if (source < 0) {
        added = true;
        const values = columns.map((column) => signal(column[index]));
        return new Block(planAt(index), block.view, this, block, values, keys[index]);
      }
      const values = old[source].values as Signal[];
      for (let slot = 0; slot < columns.length; slot++) values[slot].value = columns[slot][index];
      return old[source];
    });
    placeRows(this.rows, sources, staying, anchor);

    if (added && keyed && !this.warned && new Set(keys).size < keys.length) {
      this.warned = true;
      console.warn(
        `[vitrine] ${this.describe()}: several rows have the same key. Use a value that is unique.`,
      );
    }
  }
}
