import type { Transition } from './transition';

// On the element, since a WeakMap whose values lead back to their keys is emptied only by a full collection.
const TRANSITION = /* @__PURE__ */ Symbol();

export function transitionOf(node: Node): Transition | undefined {
  return Reflect.get(node, TRANSITION);
}

export function setTransition(element: Element, transition: Transition | undefined): void {
  Reflect.set(element, TRANSITION, transition);
}
