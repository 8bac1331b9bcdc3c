import { requireElementDepth } from '../limits';
import { isComment, isElement, native, nextOf, remove } from '../native';
import { compileAttributes } from './attributes';
import { addCloneFixes } from './clone-fixes';
import { attempt, type Compiler } from './compiler';
import { compileBareSwitch, compileIf, compileSwitch, type CompileCases } from './conditions';
import { compileHost, fenceContent } from './hosts';
import { restoreSources } from './in-place';
import { compileText } from './interpolation';
import { compileFor, filtersRows } from './loops';

/** Blanks between the children of these elements are never shown, so copies can do without them. */
export function ignoresWhitespace(parent: Node): boolean {
  return /^(table|thead|tbody|tfoot|tr|colgroup|select|optgroup)$/i.test(native(parent).nodeName);
}

function compileContent(element: Element, compiler: Compiler): void {
  const { inPlace } = compiler.plan;
  const inner = { ...compiler, elementDepth: compiler.elementDepth + 1 };
  if (!attempt(inner, element, 'markup', () => requireElementDepth(inner.elementDepth))) {
    if (!inPlace) native(element).textContent = '';
    return;
  }
  if (inPlace) restoreSources(element);
  compileChildren(element, inner, compileSwitch(element, element, compiler));
  if (compiler.plan.hosts.has(element)) fenceContent(element);
}

export function compileElement(element: Element, compiler: Compiler): void {
  const bindsContent =
    compileHost(element, compiler) && !/^(script|style|template)$/.test(native(element).localName);
  if (!compiler.plan.inPlace) addCloneFixes(element, compiler);
  // Content starts before the element's own directives, so that a select has its options before its value.
  compileAttributes(element, compiler, (ownedByDirective) => {
    if (bindsContent && !ownedByDirective) compileContent(element, compiler);
  });
}

/** If `element` stands for a block, puts a region in its place and returns the anchor. */
function compileBlock(element: Element, compiler: Compiler): Node | undefined {
  const has = (name: string): boolean => native(element).hasAttribute(name);
  if (has('x:if') && !filtersRows(element)) return compileIf(element, compiler);
  if (has('x:for')) return compileFor(element, compiler);
  if (element.localName === 'template' && has('x:switch')) return compileBareSwitch(element, compiler);
}

export function compileChildren(
  parent: Node,
  compiler: Compiler,
  compileCases?: CompileCases,
  trim = ignoresWhitespace(parent),
): void {
  for (let node: Node | null = native(parent).firstChild, next; node; node = next) {
    next = nextOf(node);
    if (isElement(node)) {
      const anchor = compileCases?.(node) || compileBlock(node, compiler);
      if (anchor) next = nextOf(anchor);
      else compileElement(node, compiler);
    } else if (isComment(node)) compiler.compileComment?.(node, compiler);
    else if (trim && !compiler.plan.inPlace && !node.nodeValue!.trim()) remove(node);
    else if (compiler.interpolate) compileText(node as Text, compiler);
  }
}
