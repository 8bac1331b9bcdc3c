import { guard, reportError } from '@vitrine/reactivity';
import { assertCalled, attribute, memberName, widgetError } from '../errors';
import { CHANGE_LISTENERS, extend, START_TASKS } from '../lifecycle/extensions';
import { controllers } from '../lifecycle/live-widgets';
import { versions } from './versions';

/** Decorates a method, as a legacy or as a standard decorator. */
export interface MethodDecorator {
  (prototype: object, key: string | symbol, descriptor: PropertyDescriptor): void;
  (method: unknown, context: { kind: 'method'; static: false }): void;
}

type Method = (value: unknown, old: unknown) => unknown;

/**
 * Calls a method with the new and the old value after each change of a `@Prop` or an `@xproperty`. What it throws
 * is reported, and the value stays.
 *
 * @example
 * @Watch('maxRows') check(value: number) {
 *   if (value < 1) throw new Error('must be positive');
 * }
 */
export function Watch(name: string): MethodDecorator {
  assertCalled('@Watch', arguments.length > 1);
  const listen = (holder: object, key: PropertyKey, methodOf: (instance: object) => Method): void => {
    const id = `${name} ${String(key)}`;
    const subject = (instance: object): string => `@Watch('${name}') ${memberName(instance, key)}`;
    const call = (instance: object, value: unknown, old: unknown): void => {
      const widget = controllers.get(instance);
      const action = (): unknown => methodOf(instance).call(instance, value, old);
      guard(widget ? () => widget.run(action) : action, (error) =>
        reportError(attribute(subject(instance), error)),
      );
    };
    extend(holder, CHANGE_LISTENERS, id, (instance, changed, value, old) => {
      if (changed === name) call(instance, value, old);
    });
    extend(holder, START_TASKS, id, ({ instance }) => {
      if (!versions.get(instance!)?.has(name) || !Object.getOwnPropertyDescriptor(instance, name)) {
        reportError(
          widgetError(subject(instance!), `"${name}" is not a @Prop or an @xproperty. Check the name.`),
        );
      }
    });
  };

  return (target: unknown, context: unknown): void => {
    if (typeof context !== 'object') {
      const key = context as PropertyKey;
      return listen(target as object, key, (instance) => Reflect.get(instance, key));
    }
    const { name: key, access, addInitializer } = context as ClassMethodDecoratorContext<object, Method>;
    addInitializer(function () {
      listen(this, key, access.get);
    });
  };
}
