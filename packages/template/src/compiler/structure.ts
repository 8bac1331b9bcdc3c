import { Region, type RegionStep, type Rows } from '../blocks/region';
import { requireBlockDepth } from '../limits';
import { holdsSvg, takeChildren } from '../markup';
import { native, parentOf } from '../native';
import { linkRowPlan, type Plan, type StartStep } from '../plan';
import { attempt, createPlan, labelOf, type Compiler } from './compiler';
import type { Language } from './language';
import { compileChildren, ignoresWhitespace } from './nodes';

export function contentOf(element: Element): ParentNode & Node {
  return element.localName === 'template' ? (element as HTMLTemplateElement).content || element : element;
}

export function isSvgAt(node: Node, compiler: Compiler): boolean {
  const { parentElement } = native(node);
  return parentElement ? holdsSvg(parentElement) : compiler.svg;
}

/** Compiles what `element` stands for, without the directives in `used`, into a plan of its own. */
export function compileBody(element: Element, used: string[], language: Language, compiler: Compiler): Plan {
  const plan = createPlan(compiler.plan.mistakes);
  const body = {
    ...compiler,
    plan,
    language,
    svg: isSvgAt(element, compiler),
    blockDepth: compiler.blockDepth + 1,
  };
  let content = document.createElement('template').content;
  if (!attempt(body, element, labelOf(element, used[0]), () => requireBlockDepth(body.blockDepth)))
    return linkRowPlan(plan, content);

  const copy = content.appendChild(content.ownerDocument.importNode(element, true));
  for (const name of used) native(copy).removeAttribute(name);
  const isWrapper = copy.localName === 'template' && !hasBlockDirective(copy);
  if (isWrapper) {
    content = takeChildren(contentOf(copy));
    // Slots and transitions apply to the nodes that are shown, not to the template that they came from.
    for (const { name, value } of copy.attributes) {
      if (!/^(slot$|x:transition([:.]|$))/.test(name)) continue;
      for (const child of content.children)
        if (!native(child).hasAttribute(name)) native(child).setAttribute(name, value);
    }
  }
  const compileCases = isWrapper ? language.compileSwitch?.(copy, content, body) : undefined;
  compileChildren(content, body, compileCases, ignoresWhitespace(parentOf(element)!));
  return linkRowPlan(plan, content);
}

/** Has a region show the rows that `chooseRows` asks for, between `anchor` and a new comment before it. */
export function addRegion(
  { plan }: Compiler,
  { node: anchor, ...names }: RegionStep & { node: Comment },
  chooseRows: (region: Region) => Rows,
): void {
  anchor.before(document.createComment(''));
  const step: RegionStep & StartStep = {
    ...names,
    node: anchor,
    start: (_, block) => new Region(step, block, chooseRows).update(),
  };
  plan.steps.push(step);
}

/**
 * Puts a region after the siblings `elements`, each of which bears the one of `directives` at its index.
 * Returns the region's anchor. The caller removes the elements.
 */
export function replaceByRegion(
  elements: Element[],
  directives: string[],
  label: string,
  compiler: Compiler,
  chooseRows?: (region: Region) => Rows,
): Node {
  const anchor = document.createComment('');
  compiler.plan.inPlace?.rememberSource(elements, directives[0]);
  native(elements[elements.length - 1]).after(anchor);
  if (chooseRows) addRegion(compiler, { node: anchor, label, element: elements[0] }, chooseRows);
  return anchor;
}

export function hasBlockDirective(element: Element): boolean {
  return native(element).hasAttribute('x:for') || native(element).hasAttribute('x:if');
}
