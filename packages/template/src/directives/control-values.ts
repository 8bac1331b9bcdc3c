// A control keeps a value only as far as its limits and its options allow, and those may be written later.
import type { DirectiveContext } from './directive';

type Control = HTMLInputElement | HTMLSelectElement;

const LIMITS = /^(min|max|step|type|multiple)$/;

/** What a binding has given a control, and what the control made of it. */
const written = new WeakMap<Element, { text: string; result: string }>();
/** Has `x:model` compare a control with its model again. */
export const modelChecks = new WeakMap<Element, () => void>();

export function isControl(element: Element): element is Control {
  return /^(input|textarea|select)$/.test(element.localName);
}

export function writeValue(control: Control, text: string): void {
  if (/^(checkbox|radio|file)$/.test(control.type)) return;
  if (control.value !== text) control.value = text;
  written.set(control, { text, result: control.value });
}

/** Calls `write`, which sets the attribute or property `name`. If that is a limit, the value is given once more. */
export function keepingValue(element: Element, name: string, write: () => void): void {
  if (!LIMITS.test(name) || !isControl(element)) return write();
  const last = written.get(element);
  const isUntouched = last?.result === element.value;
  write();
  if (isUntouched) writeValue(element, last.text);
  // This has no effect once the user has touched the control.
  else if (element.hasAttribute('value')) element.setAttribute('value', element.getAttribute('value')!);
  modelChecks.get(element)?.();
}

/** Calls `listener` after the options of a select have changed, until the block ends. */
export function watchOptions(context: DirectiveContext, listener: () => void): void {
  const observer = new MutationObserver(listener);
  observer.observe(context.element, {
    childList: true,
    subtree: true,
    characterData: true,
    attributeFilter: ['value'],
  });
  context.onCleanup(() => observer.disconnect());
}

/** Keeps a select on its bound value as options come and go, until the user chooses another. */
export function followOptions(element: Element, context: DirectiveContext): void {
  const choose = (): unknown =>
    written.has(element) && writeValue(element as Control, written.get(element)!.text);
  context.listen(element, 'change', () => written.delete(element));
  context.afterInsert(() => {
    choose();
    watchOptions(context, choose);
  });
}
