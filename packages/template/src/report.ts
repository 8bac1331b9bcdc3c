import { reportError } from '@vitrine/reactivity';
import { isElement, native } from './native';
import type { ViewContext } from './view';

/** What the error handler gets when a binding fails. */
export interface BindingError extends Error {
  /** The directive or `{{ }}`, as it was written. */
  binding: string;
  element: Element | null;
  /** What was thrown. A `SyntaxError` has a `position` in the expression. */
  cause: unknown;
}

function describeElement(element: Element): string {
  const { localName, id, classList } = native(element);
  return `<${localName}${id && `#${id}`}${classList[0] ? `.${classList[0]}` : ''}>`;
}

function elementOf(node: Node): Element | null {
  return isElement(node) ? node : node.parentElement;
}

/** Names a binding: the view or else the element, then `label`, which is the directive as written. */
export function describeBinding(view: ViewContext, label: string, node: Node): string {
  const element = elementOf(node);
  return `${view.name ? `<${view.name}>` : element ? describeElement(element) : '<template>'} ${label}`;
}

export function reportBinding(view: ViewContext, label: string, node: Node, cause: unknown): void {
  const element = elementOf(node);
  const place = view.name && element ? ` (on ${describeElement(element)})` : '';
  const message = (cause as Error | undefined)?.message ?? String(cause);
  const error = new Error(`[vitrine] ${describeBinding(view, label, node)}: ${message}${place}`);
  reportError(Object.assign(error, { cause, element, binding: label }) satisfies BindingError);
}
