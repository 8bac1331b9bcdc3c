import { signal, type Signal } from '@vitrine/reactivity';

// An attribute holds only a string, so `x:model` finds here the value that a radio, checkbox or option was given.
const values = new WeakMap<Element, Signal<unknown>>();

export function setBoundValue(element: Element, value: unknown): void {
  if (values.has(element)) values.get(element)!.value = value;
  else values.set(element, signal(value));
}

export function boundValue(element: Element): unknown {
  return (values.get(element) || (element as HTMLInputElement)).value;
}
