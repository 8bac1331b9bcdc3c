export type FieldKey = string | symbol;

/** Gives the accessor that takes the place of one field of one instance, whose first value is `initial`. */
export type FieldBehaviour = (instance: object, key: FieldKey, initial: unknown) => PropertyDescriptor;

/** Decorates a field or an `accessor`, as a legacy or as a standard decorator. */
export interface FieldDecorator {
  (prototype: object, key: FieldKey, descriptor?: PropertyDescriptor): void;
  (target: unknown, context: { kind: 'field' | 'accessor'; static: false; private: false }): void;
}

export interface Field {
  behaviour: FieldBehaviour;
  /** Reads the first value of a legacy `accessor`. */
  read?(): unknown;
}

const FIELDS = /* @__PURE__ */ Symbol.for('vitrine.fields');
/** Packages that know nothing of decorators call the method of this name on an object that they are given. */
const ADOPT = /* @__PURE__ */ Symbol.for('vitrine.adopt');

/** The decorated fields of an instance, a prototype or a decorator metadata object, inherited ones included. */
export function fieldsOf(holder: unknown): Map<FieldKey, Field> | undefined {
  return (holder as Record<symbol, Map<FieldKey, Field>> | undefined)?.[FIELDS];
}

/** Makes a new table each time, so that a subclass never changes its base's. */
export function declareField(holder: object, key: FieldKey, field: Field): void {
  if (fieldsOf(holder)?.get(key) === field) return;
  Object.assign(holder, {
    [FIELDS]: new Map(fieldsOf(holder)).set(key, field),
    [ADOPT](): void {
      adoptFields(this);
    },
  });
}

function install(instance: object, key: FieldKey, field: Field, initial: unknown): Record<FieldKey, unknown> {
  const accessor = { configurable: true, enumerable: true, ...field.behaviour(instance, key, initial) };
  return Object.defineProperty(instance as Record<FieldKey, unknown>, key, accessor);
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
  fieldsOf(instance)?.forEach((field, key) => {
    const own = Object.getOwnPropertyDescriptor(instance, key);
    if (own ? own.writable && own.configurable : constructed) {
      install(instance as object, key, field, own ? own.value : field.read?.call(instance));
    }
  });
  return instance;
}

/** For frameworks: makes a field decorator that works under every compiler setting. `name` is for errors. */
export function createFieldDecorator(name: string, behaviour: FieldBehaviour): FieldDecorator {
  return (target: unknown, context: unknown, descriptor?: PropertyDescriptor): unknown => {
    const standard = typeof context === 'object' && (context as ClassFieldDecoratorContext);
    const key = standard ? standard.name : (context as FieldKey);
    const field = { behaviour, read: descriptor?.get };
    if (standard ? standard.static || standard.private : typeof target === 'function') {
      throw new TypeError(
        `[vitrine] @${name} ${String(key)}: the field is static or #private. Use an ordinary field.`,
      );
    }

    if (standard) {
      const initialise = function (this: unknown, initial: unknown): unknown {
        declareField(Object.getPrototypeOf(this), key, field);
        install(this as object, key, field, initial);
        return initial;
      };
      if (target) return { init: initialise };
      standard.addInitializer(function () {
        initialise.call(this, standard.access.get(this));
      });
      return;
    }

    // Each instance passes through this accessor once, and then has one of its own.
    declareField(target as object, key, field);
    return {
      configurable: true,
      get(this: object): unknown {
        return install(this, key, field, field.read?.call(this))[key];
      },
      set(this: object, value: unknown): void {
        if (field.read) install(this, key, field, field.read.call(this))[key] = value;
        else install(this, key, field, value);
      },
    };
  };
}
