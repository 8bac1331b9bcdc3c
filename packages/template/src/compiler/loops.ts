import type { Region, Rows } from '../blocks/region';
import type { Evaluate, Frame } from '../expression/types';
import { listOf, requireRowCount } from '../limits';
import { native, remove } from '../native';
import { attempt, labelOf, type Compiler } from './compiler';
import { compileBody, contentOf, replaceByRegion } from './structure';

/** The items of a source and, for an object, their names. */
function itemsOf(source: unknown): [items: unknown[], names?: string[]] {
  if (!source) return [[]];
  if (typeof source === 'number') {
    if (!Number.isInteger(source)) throw new RangeError(`Cannot count to ${source}. Give a whole number.`);
    requireRowCount(source);
    return [new Array(Math.max(source, 0)).fill(0).map((_, index) => index + 1)];
  }
  if (Symbol.iterator in Object(source)) return [listOf(source as unknown[])];
  if (typeof source !== 'object' || source instanceof Promise) {
    throw new TypeError(
      `Cannot loop over ${String(source)}. Give an array, an iterable, an object or a count.`,
    );
  }
  const names = listOf(Object.keys(source));
  return [names.map((name) => (source as Record<string, unknown>)[name]), names];
}

function readKeys(readKey: Evaluate, outer: Frame, columns: unknown[][]): unknown[] {
  const frame = { state: outer.state, outer, values: [] as unknown[] };
  const keys = new Array<unknown>(columns[0].length);
  for (let index = 0; index < keys.length; index++) {
    for (let slot = 0; slot < columns.length; slot++) frame.values[slot] = columns[slot][index];
    keys[index] = readKey(frame);
  }
  return keys;
}

/** Typing into `items[index]` replaces a primitive, and with it the row's key. The row must outlive that. */
function keepEditedRow({ rows }: Region, keys: unknown[]): void {
  if (rows.length !== keys.length) return;
  const [edited, ...others] = rows.filter((row, index) => row.key !== keys[index]);
  const key = keys[rows.indexOf(edited)];
  if (edited && !others.length && Object(key) !== key) edited.key = key;
}

export function compileFor(element: Element, compiler: Compiler): Node | undefined {
  const source = native(element).getAttribute('x:for');
  if (source === null) return;
  const label = labelOf(element, 'x:for');
  const chooseRows = attempt(compiler, element, label, () => {
    const { list, arity, inside } = compiler.language.loop(source);
    const root = element.localName === 'template' && contentOf(element).firstElementChild;
    const keyHolder =
      root && !element.hasAttribute('x:key') && !native(root).hasAttribute('x:for') ? root : element;
    const keySource = native(keyHolder).getAttribute('x:key');
    const readKey =
      keySource &&
      attempt(compiler, element, labelOf(keyHolder, 'x:key'), () => inside.expression(keySource));
    const plan = compileBody(element, ['x:for', 'x:key'], inside, compiler);
    const planAt = (): typeof plan => plan;

    return (region: Region): Rows => {
      const collection = list(region.block);
      const [items, names] = itemsOf(collection);
      const columns = [items];
      if (arity > 1) {
        const indexes = items.map((_, index) => index);
        columns.push(...[names || indexes, indexes].slice(0, arity - 1));
      }
      // A Map makes new pairs each time, so their keys identify them.
      const keys = readKey
        ? readKeys(readKey, region.block, columns)
        : names || (collection instanceof Map ? [...collection.keys()] : items);
      if (keys === items && arity > 1) keepEditedRow(region, keys);
      return { keys, planAt, columns, keyed: !!readKey };
    };
  });
  const anchor = replaceByRegion([element], ['x:for'], label, compiler, chooseRows);
  remove(element);
  return anchor;
}
