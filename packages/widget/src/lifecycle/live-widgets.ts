import { instanceData } from '../instance-data';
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
  return node.nodeType === 11 ? (node as ShadowRoot).host : node.parentNode;
}

export function widgetAround(node: Node): WidgetController | undefined {
  return widgets.get(closest(node.parentNode, (outer) => widgets.has(outer))!);
}

export function isInside(node: Node, root: Node | null): boolean {
  return !!closest(node, (outer) => outer === root);
}

/** The instance of the widget on `element`, if there is one. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in XCon, whose programs use it without a cast
export function getWidgetInstance<T = any>(element: Element): T | undefined {
  return widgets.get(element)?.instance as T | undefined;
}

/** Destroys the widget on `element` and those inside it. Returns whether there was one. */
export function destroyWidget(element: Element): boolean {
  const widget = widgets.get(element);
  widget?.scope.dispose();
  return !!widget;
}
