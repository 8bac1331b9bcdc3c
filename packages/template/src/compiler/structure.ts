import { Region, type Rows } from '../blocks/region';
import type { Locals } from '../expression/types';
import { holdsSvg, takeChildren } from '../markup';
import type { Plan } from '../plan';
import { createPlan, type Compiler } from './compiler';
import { compileSwitch } from './conditions';
import { rememberSource } from './in-place';
import { compileFragment, ignoresWhitespace } from './nodes';

export function contentOf(element: Element): ParentNode & Node {
  return element.localName === 'template' ? (element as HTMLTemplateElement).content || element : element;
}

export function isSvgAt(node: Node, compiler: Compiler): boolean {
  return node.parentElement ? holdsSvg(node.parentElement) : compiler.svg;
}

/** Compiles what `element` stands for, without the directives in `used`, into a plan with `locals` as its names. */
export function compileBody(element: Element, used: string[], locals: Locals, compiler: Compiler): Plan {
  const inert = document.createElement('template').content;
  const copy = inert.appendChild(inert.ownerDocument.importNode(element, true));
  for (const name of used) copy.removeAttribute(name);
  const body = {
    ...compiler,
    plan: createPlan(compiler.plan.mistakes),
    locals,
    inPlace: false,
    svg: isSvgAt(element, compiler),
  };
  const trim = ignoresWhitespace(element.parentNode!);
  if (copy.localName !== 'template' || hasBlockDirective(copy)) return compileFragment(inert, body, trim);
  const content = takeChildren(contentOf(copy));
  // A shadow root assigns slots to the nodes that are shown, not to the template that they came from.
  const slot = copy.getAttribute('slot');
  for (const child of content.children) {
    if (slot && !child.hasAttribute('slot')) child.setAttribute('slot', slot);
  }
  return compileFragment(content, body, trim, compileSwitch(copy, content, body));
}

/**
 * Puts an anchor after the siblings `elements`, where a region shows the rows that `chooseRows` asks for.
 * Returns the anchor. The caller removes the elements.
 */
export function addRegion(
  elements: Element[],
  label: string,
  compiler: Compiler,
  chooseRows?: (region: Region) => Rows,
): Node {
  const anchor = document.createComment('');
  if (compiler.inPlace) rememberSource(elements);
  elements[elements.length - 1].after(anchor);
  const step = { node: anchor, label, element: elements[0] };
  if (chooseRows) {
    compiler.plan.steps.push({
      ...step,
      start: (copy, block) => new Region(step, copy, block, chooseRows).update(),
    });
  }
  return anchor;
}

export function hasBlockDirective(element: Element): boolean {
  return element.hasAttribute('x:for') || element.hasAttribute('x:if');
}
