import type { Region, Rows } from '../blocks/region';
import { compile, compileParameters } from '../expression/compile';
import type { Evaluate, Frame } from '../expression/types';
import { listOf, requireRowCount } from '../limits';
import { native, remove } from '../native';
import { attempt, createLocals, labelOf, type Compiler } from './compiler';
import { replaceByRegion, compileBody, contentOf } from './structure';
import { mentionsLoopVariable, splitLoop } from './syntax';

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
  return columns[0].map((_, index) => {
    for (let slot = 0; slot < columns.length; slot++) frame.values[slot] = columns[slot][index];
    return readKey(frame);
  });
}

/** Typing into `items[index]` replaces a primitive, and with it the row's key. The row must outlive that. */
function keepEditedRow({ rows }: Region, keys: unknown[]): void {
  if (rows.length !== keys.length) return;
  const [edited, ...others] = rows.filter((row, index) => row.key !== keys[index]);
  const key = keys[rows.indexOf(edited)];
  if (edited && !others.length && Object(key) !== key) edited.key = key;
}

/** Whether an `x:if` beside `x:for` mentions a loop variable, and so filters rows instead of guarding the list. */
export function filtersRows(element: Element): boolean {
  return mentionsLoopVariable(native(element).getAttribute('x:if')!, native(element).getAttribute('x:for'));
}

export function compileFor(element: Element, compiler: Compiler): Node {
  const label = labelOf(element, 'x:for');
  const chooseRows = attempt(compiler, element, label, () => {
    const { variables, list } = splitLoop(native(element).getAttribute('x:for')!);
    const locals = createLocals(compiler.locals, list);
    const arity = compileParameters(variables, locals);
    const readSource = compile(list, { locals: compiler.locals });
    const root = element.localName === 'template' && contentOf(element).firstElementChild;
    const keyHolder =
      root && !element.hasAttribute('x:key') && !native(root).hasAttribute('x:for') ? root : element;
    const keySource = native(keyHolder).getAttribute('x:key');
    const readKey =
      keySource &&
      attempt(compiler, element, labelOf(keyHolder, 'x:key'), () => compile(keySource, { locals }));
    const plan = compileBody(element, ['x:for', 'x:key'], locals, compiler);
    const planAt = (): typeof plan => plan;

    return (region: Region): Rows => {
      const source = readSource(region.block);
      const [items, names] = itemsOf(source);
      const columns = [items];
      if (arity > 1) {
        const indexes = items.map((_, index) => index);
        columns.push(...[names || indexes, indexes].slice(0, arity - 1));
      }
      // A Map makes new pairs each time, so their keys identify them.
      const keys = readKey
        ? readKeys(readKey, region.block, columns)
        : names || (source instanceof Map ? [...source.keys()] : items);
      if (keys === items && arity > 1) keepEditedRow(region, keys);
      return { keys, planAt, columns, keyed: !!readKey };
    };
  });
  const anchor = replaceByRegion([element], ['x:for'], label, compiler, chooseRows);
  remove(element);
  return anchor;
}
