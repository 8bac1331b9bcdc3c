import { refuse } from '../errors';

export type FieldKey = string | symbol;

/** Gives the accessor that takes the place of one field of one instance, whose first value is `initial`. */
export type FieldBehaviour = (instance: object, key: FieldKey, initial: unknown) => PropertyDescriptor;

/** Decorates a field or an `accessor`, as a legacy or as a standard decorator. */
export interface FieldDecorator {
  (prototype: object, key: FieldKey, descriptor?: PropertyDescriptor): void;
  (target: unknown, context: { kind: 'field' | 'accessor'; static: false; private: false }): void;
}

/** Gives an instance its own accessor for one field, and returns the instance. */
interface Install {
  (instance: object, initial: unknown): Record<FieldKey, unknown>;
  behaviour: FieldBehaviour;
}

type Adopter = ((this: object) => void) & { fields: Map<FieldKey, Install> };

/** Packages that know nothing of decorators call the method of this name on an object that they are given. */
const ADOPT = /* @__PURE__ */ Symbol.for('vitrine.adopt');

/** Whether a compiler has applied a field decorator without saying to which class. */
export let hasUnplacedFields: boolean | undefined;

/** The decorated fields of an instance, a prototype or a decorator metadata object, inherited ones included. */
export function fieldsOf(holder: unknown): Map<FieldKey, Install> | undefined {
  return (holder as Record<symbol, Adopter> | undefined)?.[ADOPT]?.fields;
}

/** Makes a new table each time, so that a subclass never changes its base's. */
function declareField(holder: object, key: FieldKey, install: Install): void {
  if (fieldsOf(holder)?.get(key) === install) return;
  const adopt = function (this: object): void {
    adoptFields(this);
  };
  adopt.fields = new Map(fieldsOf(holder)).set(key, install);
  (holder as Record<symbol, Adopter>)[ADOPT] = adopt;
}

/**
 * Makes the decorated fields of `instance` work. Only an undecorated class that you make with `new` needs it,
 * and only with `experimentalDecorators` and `useDefineForClassFields`, where a field hides its decorator.
 * `constructed` says that all constructors have returned, so a field without a value will get none.
 *
 * @example
 * class Basket {
 *   @xinject(Prices) prices!: Prices;
 *   constructor() {
 *     adoptFields(this);
 *   }
 * }
 */
export function adoptFields<T>(instance: T, constructed?: boolean): T {
  fieldsOf(instance)?.forEach((install, key) => {
    const own = Object.getOwnPropertyDescriptor(instance, key);
    if (own ? own.writable && own.configurable : constructed) install(instance as object, own?.value);
  });
  return instance;
}

/** For frameworks: makes a field decorator that works under every compiler setting. `name` is for errors. */
export function createFieldDecorator(name: string, behaviour: FieldBehaviour): FieldDecorator {
  return (target: unknown, context: unknown, descriptor?: PropertyDescriptor): unknown => {
    const standard = context as Partial<ClassFieldDecoratorContext>;
    const key = standard.name || (context as FieldKey);
    if (standard.static || standard.private || typeof target === 'function') {
      refuse(key, `the field is static or #private. Use @${name} on an ordinary field`);
    }
    const install = (instance: object, initial?: unknown): Record<FieldKey, unknown> => {
      declareField(Object.getPrototypeOf(instance), key, install);
      return Object.defineProperty(instance as Record<FieldKey, unknown>, key, {
        configurable: true,
        enumerable: true,
        // A legacy `accessor` has its first value in storage of its own.
        ...behaviour(instance, key, descriptor ? descriptor.get!.call(instance) : initial),
      });
    };
    install.behaviour = behaviour;
    const holder = standard.kind ? standard.metadata : target;
    if (holder) declareField(holder, key, install);
    else hasUnplacedFields = true;

    if (!standard.kind) {
      // Each instance passes through this accessor once, and then has one of its own.
      return {
        configurable: true,
        get(this: object): unknown {
          return install(this)[key];
        },
        set(this: object, value: unknown): void {
          if (descriptor) install(this)[key] = value;
          else install(this, value);
        },
      };
    }
    if (target) {
      return {
        init(this: object, initial: unknown): unknown {
          install(this, initial);
          return initial;
        },
      };
    }
    standard.addInitializer!(function () {
      install(this as object, (this as Record<FieldKey, unknown>)[key]);
    });
  };
}
