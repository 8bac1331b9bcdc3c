import { effect, guard } from '@vitrine/reactivity';
import { native } from '@vitrine/template';
import type { WidgetController } from '../lifecycle/controller';

export function attributeName(key: PropertyKey): string {
  return String(key)
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase();
}

/** Keeps an attribute of the widget's element equal to a field. */
export function reflect(
  widget: WidgetController,
  key: PropertyKey,
  name: string,
  written?: () => void,
): void {
  const write = (): void => {
    let value = Reflect.get(widget.instance!, key);
    if (typeof value === 'boolean' && !name.startsWith('aria-')) value = value ? '' : null;
    if (value == null) native(widget.host).removeAttribute(name);
    else native(widget.host).setAttribute(name, typeof value === 'object' ? JSON.stringify(value) : value);
    written?.();
  };
  widget.scope.onCleanup(effect(() => guard(write, (error) => widget.report(`reflect ${name}`, error))));
}
