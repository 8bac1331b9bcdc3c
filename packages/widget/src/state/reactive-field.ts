import { adoptFields } from '@vitrine/di';
import { guard, untracked } from '@vitrine/reactivity';
import type { WidgetController } from '../lifecycle/controller';
import { CHANGE_LISTENERS, type Extended } from '../lifecycle/extensions';
import type { WidgetInstance } from '../lifecycle/hooks';
import { constructing, controllers } from '../lifecycle/live-widgets';
import { bump, FIELDS, versionOf } from './versions';

export interface FieldOptions {
  /** Decides whether a write is a change. One that is not is dropped. By default any other value is. */
  hasChanged?(value: unknown, oldValue: unknown): boolean;
  /** With `false`, the DOM follows only at `triggerUpdate`. */
  autoUpdate?: boolean;
  /** Also sees changes inside objects, arrays, Maps and Sets. */
  deepWatch?: boolean;
}

export interface Accessor {
  get(): unknown;
  set(value: unknown): void;
}

function announce(instance: WidgetInstance & Extended, key: PropertyKey, value: unknown, old: unknown): void {
  const widget = controllers.get(instance);
  // A subclass's initialiser looks like any other write, so nothing is announced until constructors return.
  const isMaking = ({ definition }: WidgetController): boolean => instance instanceof definition.widgetClass;
  if (widget ? !widget.initializing || widget.scope.disposed : constructing.some(isMaking)) return;
  instance[CHANGE_LISTENERS]?.forEach((listener) => listener(instance, key, value, old));
  if (widget) widget.call('onWidgetPropertyChanged', [key, old, value]);
  else guard(() => instance.onWidgetPropertyChanged?.(key, old, value));
}

/** `observe` is `reactive` for a field that is watched deeply. */
export function reactiveField(
  instance: object,
  key: PropertyKey,
  initial: unknown,
  options: FieldOptions,
  observe = (value: unknown): unknown => value,
): Accessor {
  const version = versionOf(instance, key);
  const prepare = (given: unknown): unknown => observe(adoptFields(given));
  let value = untracked(() => prepare(initial));
  // A constructor may have read it already: before it existed, or before a subclass defined it anew.
  bump(version);
  bump(versionOf(instance, FIELDS));
  return {
    get(): unknown {
      void version.value;
      return value;
    },
    set: (given) =>
      untracked(() => {
        const old = value;
        const next = prepare(given);
        if (options.hasChanged ? !options.hasChanged(next, old) : Object.is(next, old)) return;
        value = next;
        if (options.autoUpdate !== false) bump(version);
        announce(instance, key, next, old);
      }),
  };
}
