import { BindingContext } from '../directives/context';
import { linkPlan, type Plan } from '../plan';
import { compileAttributes } from './attributes';
import type { Compiler } from './compiler';
import { compileBareSwitch, compileIf, compileSwitch, type CompileCases } from './conditions';
import { restoreSources } from './in-place';
import { compileText } from './interpolation';
import { compileFor, filtersRows } from './loops';

/** Blanks between the children of these elements are never shown, so copies can do without them. */
export function ignoresWhitespace(parent: Node): boolean {
  return /^(table|thead|tbody|tfoot|tr|colgroup|select|optgroup)$/i.test(parent.nodeName);
}

/** Starts the component that `element` hosts, if any. Returns whether its content is for this template to bind. */
function compileHost(element: Element, compiler: Compiler): boolean {
  const component = compiler.nested?.(element);
  const isolated = element.hasAttribute('x:isolate');
  if (component) {
    const label = 'nested component';
    compiler.plan.steps.push({
      node: element,
      label,
      start: (copy, block) =>
        new BindingContext(copy as Element, block, label).afterInsert(() => component.start(copy as Element)),
    });
  } else if (isolated) findHosts(element, compiler);
  return !isolated && (!component || component.bindContent);
}

/** Nothing in an isolated area is bound, but the components in it still come and go with the block. */
function findHosts(parent: Element, compiler: Compiler): void {
  for (const child of parent.children) {
    if (compiler.nested?.(child) || child.hasAttribute('x:isolate')) compileHost(child, compiler);
    else findHosts(child, compiler);
  }
}

export function compileElement(element: Element, compiler: Compiler): void {
  const bindsContent = compileHost(element, compiler) && !/^(script|style|template)$/.test(element.localName);
  // Content starts before the element's own directives, so that a select has its options before its value.
  compileAttributes(element, compiler, (ownedByDirective) => {
    if (!bindsContent || ownedByDirective) return;
    if (compiler.inPlace) restoreSources(element);
    compileChildren(element, compiler, compileSwitch(element, element, compiler));
  });
}

/** If `element` stands for a block, puts an anchor in its place and returns that. */
function compileBlock(element: Element, compiler: Compiler): Node | undefined {
  if (element.hasAttribute('x:if') && !filtersRows(element)) return compileIf(element, compiler);
  if (element.hasAttribute('x:for')) return compileFor(element, compiler);
  if (element.localName === 'template' && element.hasAttribute('x:switch'))
    return compileBareSwitch(element, compiler);
}

export function compileChildren(
  parent: Node,
  compiler: Compiler,
  compileCases?: CompileCases,
  trim = ignoresWhitespace(parent),
): void {
  for (let node = parent.firstChild, next; node; node = next) {
    next = node.nextSibling;
    if (node.nodeType === 1) {
      const anchor = compileCases?.(node as Element) || compileBlock(node as Element, compiler);
      if (anchor) next = anchor.nextSibling;
      else compileElement(node as Element, compiler);
    } else if (node.nodeType === 8) compiler.compileComment?.(node as Comment, compiler);
    else if (trim && !compiler.inPlace && !node.nodeValue!.trim()) node.remove();
    else if (compiler.interpolate) compileText(node as Text, compiler);
  }
}

export function compileFragment(
  fragment: DocumentFragment,
  compiler: Compiler,
  trim?: boolean,
  compileCases?: CompileCases,
): Plan {
  compileChildren(fragment, compiler, compileCases, trim);
  return linkPlan(compiler.plan, fragment);
}
