import { resolveOr } from '../inject';
import { runningScope } from '../provider-scope';
import { assertCalled, assertToken } from '../errors';
import { nameOf, type Token } from '../token';
import { createFieldDecorator, type FieldBehaviour, type FieldKey } from './fields';

/** Lets a standard decorator refuse a field whose type the service does not fit. */
type Holding<T> = unknown extends T ? unknown : { access: { set: (instance: never, service: T) => void } };

export interface InjectDecorator<T> {
  (prototype: object, key: FieldKey, descriptor?: PropertyDescriptor): void;
  (
    target: unknown,
    context: { kind: 'field' | 'accessor'; static: false; private: false } & Holding<T>,
  ): void;
}

export type InjectBehaviour = FieldBehaviour & { tokenFor?(key: FieldKey): Token };

/**
 * Injects a service at the first read of the field. A missing service gives `null` and one warning, and is
 * looked for again at the next read. Without a token, the field's name is the token. An arrow function names a
 * class that is defined later.
 *
 * @example
 * class Board {
 *   @xinject(Timetable) private timetable!: Timetable;
 * }
 */
export function xinject<T = unknown>(...given: [token?: Token<T> | (() => Token<T>)]): InjectDecorator<T> {
  const [token] = given;
  assertCalled('@xinject', given.length > 1);
  if (given.length) assertToken(token, '@xinject');
  const tokenFor = (key: FieldKey): Token =>
    typeof token === 'function' && !token.prototype ? (token as () => Token)() : (token as Token) || key;

  let warned = false;
  const behaviour: InjectBehaviour = (instance, key, service) => {
    // A container sets up all fields while it makes the instance.
    const scope = runningScope();
    const warn = ({ message }: Error): null => {
      if (!warned) console.warn(`${message} Until then ${instance.constructor.name}.${nameOf(key)} is null.`);
      warned = true;
      return null;
    };
    return {
      enumerable: false,
      get: () => (service ??= resolveOr(scope, tokenFor(key), warn)),
      set: (replacement) => (service = replacement),
    };
  };
  behaviour.tokenFor = tokenFor;
  return createFieldDecorator('xinject', behaviour);
}
