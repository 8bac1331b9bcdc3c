import { Block } from '../blocks/block';
import { compare } from '../blocks/compare';
import { inserting } from '../blocks/insertion';
import type { Region, Rows } from '../blocks/region';
import { compile } from '../expression/compile';
import type { Frame } from '../expression/types';
import { attempt, createLocals, createPlan, labelOf, type Compiler } from './compiler';
import { compileElement } from './nodes';
import { addRegion, compileBody, hasBlockDirective } from './structure';

const CASE = 'x:switch:case';
const DEFAULT = 'x:switch:default';

/** If `first` is a case, compiles the run of cases that it starts and returns their anchor. */
export type CompileCases = (first: Element) => Node | undefined;

/** `first`, and the siblings after it that `continues` accepts, with only blanks and comments between. */
function collectRun(first: Element, continues: (element: Element, previous: Element) => unknown): Element[] {
  const run = [first];
  for (let node = first.nextSibling; node; node = node.nextSibling) {
    if (node.nodeType === 1 && continues(node as Element, run[run.length - 1])) run.push(node as Element);
    else if (node.nodeType === 1 || (node.nodeType === 3 && node.nodeValue!.trim())) break;
  }
  return run;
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
  let originals = compiler.inPlace && choose ? elements : [];

  const chooseRows = (region: Region): Rows => {
    let index = -1;
    try {
      index = choose!(region.block);
    } finally {
      for (const element of originals) {
        element.removeAttribute(directives[index]);
        if (element !== elements[index] || element.localName === 'template' || hasBlockDirective(element)) {
          element.remove();
          continue;
        }
        const plan = { ...createPlan(), element };
        inserting(() => {
          compileElement(element, { ...compiler, plan, locals });
          region.rows = [new Block(plan, region.block.view, region, region.block, [], index)];
        });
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

  const anchor = addRegion(elements, label, compiler, choose && chooseRows);
  if (!originals.length) for (const element of elements) element.remove();
  return anchor;
}

export function compileIf(first: Element, compiler: Compiler): Node {
  const elseOf = (element: Element): string | undefined =>
    ['x:else-if', 'x:else'].find((name) => element.hasAttribute(name));
  const elements = collectRun(
    first,
    (element, previous) => elseOf(element) && !previous.hasAttribute('x:else'),
  );
  const directives = elements.map((element, index) => (index ? elseOf(element)! : 'x:if'));
  const labels = elements.map((element, index) => labelOf(element, directives[index]));
  const tests = elements.map((element, index) =>
    attempt(compiler, element, labels[index], () => {
      const source = element.getAttribute(directives[index])!;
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
  return [CASE, DEFAULT].find((name) => element.hasAttribute(name));
}

/** A quoted literal matches that string; a bare one, any value that is written so. */
function matches(literal: string | undefined, value: unknown): boolean {
  const quoted = literal?.match(/^(["'])([^]*)\1$/);
  return quoted ? quoted[2] === value : literal === String(value);
}

export function compileSwitch(
  element: Element,
  content: ParentNode,
  compiler: Compiler,
): CompileCases | undefined {
  if (!element.hasAttribute('x:switch')) return;
  const label = labelOf(element, 'x:switch');
  const read = attempt(compiler, element, label, () =>
    compile(element.getAttribute('x:switch')!, { locals: compiler.locals }),
  );
  const cases = [...content.children].filter(caseOf);
  const literals = cases.map((child) => child.getAttribute(CASE)?.trim());
  const fallback = literals.indexOf(undefined);

  return (first) => {
    const offset = cases.indexOf(first);
    if (offset < 0) return;
    const run = collectRun(first, caseOf);
    const choose = (frame: Frame): number => {
      const value = read!(frame);
      const index = literals.findIndex((literal) => matches(literal, value));
      return (index < 0 ? fallback : index) - offset;
    };
    return addBranches(run, run.map(caseOf) as string[], label, compiler, read && choose);
  };
}

/** `<template x:switch>` leaves no element behind: it is a branch that is always shown. */
export function compileBareSwitch(template: Element, compiler: Compiler): Node {
  return addBranches([template], ['x:if'], 'x:switch', compiler, () => 0);
}
