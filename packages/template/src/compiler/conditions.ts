import { Block } from '../blocks/block';
import { compare } from '../blocks/compare';
import { inserting } from '../blocks/insertion';
import type { Region, Rows } from '../blocks/region';
import { compile } from '../expression/compile';
import type { Frame } from '../expression/types';
import { childrenOf, isElement, isText, native, nextOf, remove } from '../native';
import { linkInPlace } from '../plan';
import { attempt, createLocals, createPlanInPlace, labelOf, type Compiler } from './compiler';
import { compileElement } from './nodes';
import { compileBody, hasBlockDirective, replaceByRegion } from './structure';

const CASE = 'x:switch:case';
const DEFAULT = 'x:switch:default';

/** If `first` is a case, compiles the run of cases that it starts and returns their anchor. */
export type CompileCases = (first: Element) => Node | undefined;

/** `first`, and the siblings after it that `continues` accepts, with only blanks and comments between. */
function collectRun(first: Element, continues: (element: Element, previous: Element) => unknown): Element[] {
  const run = [first];
  for (let node: Node | null = nextOf(first); node; node = nextOf(node)) {
    if (isElement(node) && continues(node, run[run.length - 1])) run.push(node);
    else if (isElement(node) || (isText(node) && node.data.trim())) break;
  }
  return run;
}

/** Makes the element that the server rendered for a branch the region's row. */
function keepBranch(element: Element, key: number, region: Region, compiler: Compiler): void {
  const plan = createPlanInPlace();
  native(element).before(region.start);
  native(element).after(region.anchor);
  inserting(() => {
    compileElement(element, { ...compiler, plan });
    region.rows = [new Block(linkInPlace(plan, element), region.block.view, region, [], key)];
  });
}

/** Shows the one of `elements` whose index `choose` gives, if any. Each bears the directive of that index. */
function addBranches(
  elements: Element[],
  directives: string[],
  label: string,
  compiler: Compiler,
  choose: ((frame: Frame) => number) | undefined,
): Node {
  const locals = createLocals(compiler.locals);
  const plans = elements.map((element, index) => compileBody(element, [directives[index]], locals, compiler));
  // In place, the branch that is due keeps the element that the server rendered.
  const { inPlace } = compiler.plan;
  let originals = inPlace && choose ? elements : [];
  for (const element of originals) inPlace!.branches.add(element);

  const chooseRows = (region: Region): Rows => {
    let index = -1;
    try {
      index = choose!(region.block);
    } finally {
      for (const element of originals) {
        native(element).removeAttribute(directives[index]);
        const isKept =
          element === elements[index] && element.localName !== 'template' && !hasBlockDirective(element);
        if (isKept)
          keepBranch(element, index, region, { ...compiler, locals, blockDepth: compiler.blockDepth + 1 });
        else remove(element);
      }
      originals = [];
    }
    const [shown] = region.rows;
    return {
      keys: plans[index] ? [index] : [],
      planAt: () => (shown?.key === index ? shown.plan : plans[index]),
      columns: [],
    };
  };

  const anchor = replaceByRegion(elements, directives, label, compiler, choose && chooseRows);
  if (!originals.length) elements.forEach(remove);
  return anchor;
}

export function compileIf(first: Element, compiler: Compiler): Node {
  const elseOf = (element: Element): string | undefined =>
    ['x:else-if', 'x:else'].find((name) => native(element).hasAttribute(name));
  const elements = collectRun(
    first,
    (element, previous) => elseOf(element) && !native(previous).hasAttribute('x:else'),
  );
  const directives = elements.map((element, index) => (index ? elseOf(element)! : 'x:if'));
  const labels = elements.map((element, index) => labelOf(element, directives[index]));
  const tests = elements.map((element, index) =>
    attempt(compiler, element, labels[index], () => {
      const source = native(element).getAttribute(directives[index])!;
      if (directives[index] !== 'x:else') return compile(source, { locals: compiler.locals, compare });
      if (source) throw new SyntaxError('It takes no condition. Write x:else-if.');
      return () => true;
    }),
  );
  return addBranches(elements, directives, labels.join(' '), compiler, (frame) =>
    tests.findIndex((test) => test?.(frame)),
  );
}

function caseOf(element: Element): string | undefined {
  return [CASE, DEFAULT].find((name) => native(element).hasAttribute(name));
}

/** Finds the first case for a value. A quoted literal matches that string; a bare one, any value that is written so. */
function caseFinder(literals: (string | undefined)[]): (value: unknown) => number {
  const [quoted, bare] = [new Map<unknown, number>(), new Map<unknown, number>()];
  literals.forEach((literal, index) => {
    const text = literal?.match(/^(["'])([^]*)\1$/)?.[2];
    const [cases, key] = text === undefined ? [bare, literal] : [quoted, text];
    if (!cases.has(key)) cases.set(key, index);
  });
  return (value) => {
    const first = Math.min(quoted.get(value) ?? Infinity, bare.get(String(value)) ?? Infinity);
    return first < Infinity ? first : (bare.get(undefined) ?? -1);
  };
}

export function compileSwitch(
  element: Element,
  content: ParentNode,
  compiler: Compiler,
): CompileCases | undefined {
  if (!native(element).hasAttribute('x:switch')) return;
  const label = labelOf(element, 'x:switch');
  const read = attempt(compiler, element, label, () =>
    compile(native(element).getAttribute('x:switch')!, { locals: compiler.locals }),
  );
  const cases = childrenOf(content).filter(isElement).filter(caseOf);
  const offsets = new Map(cases.map((child, offset) => [child, offset]));
  const findCase = caseFinder(cases.map((child) => native(child).getAttribute(CASE)?.trim()));

  return (first) => {
    const offset = offsets.get(first);
    if (offset === undefined) return;
    const run = collectRun(first, caseOf);
    const choose = (frame: Frame): number => findCase(read!(frame)) - offset;
    return addBranches(run, run.map(caseOf) as string[], label, compiler, read && choose);
  };
}

/** `<template x:switch>` leaves no element behind: it is a branch that is always shown. */
export function compileBareSwitch(template: Element, compiler: Compiler): Node {
  return addBranches([template], ['x:if'], 'x:switch', compiler, () => 0);
}
