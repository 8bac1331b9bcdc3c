import { native } from '@vitrine/template';
import { instanceData } from '../instance-data';
import { ownerOf } from '../page/other-copies';
import type { WidgetController } from './controller';

/** The live widgets by their elements, outer ones before those inside them. */
export const widgets = new Map<Node, WidgetController>();

/** Widgets by their instances, destroyed ones included. */
export const controllers = /* @__PURE__ */ instanceData<WidgetController>();

/** The widgets whose constructors are running, innermost first. */
export const constructing: WidgetController[] = [];

/** The nearest node for which `test` holds, from `node` outwards, through shadow roots. */
export function closest(node: Node | null, test: (node: Node) => unknown): Node | null {
  while (node && !test(node)) node = parentOf(node);
  return node;
}

function parentOf(node: Node): Node | null {
  return node.nodeType === 11 ? (node as ShadowRoot).host : native(node).parentNode;
}

export function widgetAround(node: Node): WidgetController | undefined {
  return widgets.get(closest(parentOf(node), (outer) => widgets.has(outer))!);
}

/** The widgets on the elements under `root`, but not in its shadow roots. */
export function widgetsUnder(root: Element): WidgetController[] {
  const found: WidgetController[] = [];
  for (const element of native(root).querySelectorAll('*'))
    if (widgets.has(element)) found.push(widgets.get(element)!);
  return found;
}

export function isInside(node: Node, root: Node | null): boolean {
  return !!closest(node, (outer) => outer === root);
}

/** The instance of the widget on `element`, if there is one. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in XCon, whose programs use it without a cast
export function getWidgetInstance<T = any>(element: Element): T | undefined {
  return (element ? ownerOf(element)?.instance() : undefined) as T | undefined;
}

/** Destroys the widget on `element` and those inside it. Returns whether there was one. */
export function destroyWidget(element: Element): boolean {
  const owner = element && ownerOf(element);
  owner?.destroy();
  return !!owner;
}
