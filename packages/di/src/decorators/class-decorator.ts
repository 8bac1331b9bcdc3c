import type { ServiceClass } from '../token';
import { adoptFields, fieldsOf } from './fields';

/** Decorates a class, as a legacy or as a standard decorator. */
export type AnyClassDecorator = <Class extends ServiceClass>(type: Class, context?: unknown) => Class;

/** For frameworks: makes a class decorator that calls `register`, and makes decorated fields work after `new`. */
export function createClassDecorator(register: (type: ServiceClass) => void): AnyClassDecorator {
  return (type, context) => {
    if (!context && fieldsOf(type.prototype)) {
      const adopting: typeof type = new Proxy(type, {
        construct(original, args, newTarget): object {
          const outermost = newTarget === adopting;
          return adoptFields(Reflect.construct(original, args, outermost ? original : newTarget), outermost);
        },
      });
      type = type.prototype.constructor = adopting;
    }
    register(type);
    return type;
  };
}
