import { afterEach, expect, test, vi } from 'vitest';
import {
  adoptFields,
  Container,
  getServiceInjections,
  getServiceMetadata,
  inject,
  isInjectable,
  registerService,
  registerValue,
  ServiceRegistry,
  xinject,
  xinjectable,
  xscoped,
  xsingleton,
  xtransient,
} from '../index';

afterEach(() => {
  ServiceRegistry.getInstance().clear();
  vi.restoreAllMocks();
});

test('the setting under test is in force', () => {
  let kind;
  const spy = (_: any, context: any) => void (kind = typeof context);
  class Probe {
    @spy field;
  }
  const defines = 'field' in new Probe();
  expect(kind === 'object' ? 'standard' : defines ? 'legacy-define' : 'legacy-assign').toBe(
    import.meta.setting,
  );
});

test('fields and accessors are injected at their first read, once', () => {
  const made = vi.fn();
  @xtransient({ providedIn: 'root' })
  class Heavy {
    onServiceInit = made;
  }
  @xinjectable()
  class User {
    @xinject(Heavy) field!: Heavy;
    @xinject(Heavy) accessor stored!: Heavy;
    @xinject(Heavy) nullable: Heavy | null = null;
  }
  const user = new User();
  expect(JSON.stringify(user)).toBe('{}');
  expect(made).not.toHaveBeenCalled();
  for (const key of ['field', 'stored', 'nullable', 'field']) expect(user[key]).toBeInstanceOf(Heavy);
  expect(made).toHaveBeenCalledTimes(3);
});

test('a decorated class keeps its name, statics and identity', () => {
  @xsingleton()
  class Named {
    static size = 1;
    @xinject('a') a;
  }
  expect([Named.name.replace(/^_/, ''), Named.size, new Named().constructor === Named]).toEqual([
    'Named',
    1,
    true,
  ]);
});

test('a missing service is null, warns once, and is looked for again', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  @xinjectable()
  class User {
    @xinject('late') late;
  }
  const user = new User();
  expect([user.late, user.late, new User().late]).toEqual([null, null, null]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/no provider for late. Register it.*User.late/)]]);
  registerValue('late', 0);
  expect(user.late).toBe(0);
});

test('a service that exists but cannot be made throws', () => {
  @xinjectable({ providedIn: 'root', dependencies: ['absent'] })
  class Broken {}
  class User {
    @xinject(Broken) broken;
  }
  expect(() => adoptFields(new User()).broken).toThrow('Broken -> absent');
});

test('without a token the name is looked up, and a field can be assigned', () => {
  @xinjectable({ token: 'greeterService', providedIn: 'root' })
  class Greeter {}
  class User {
    @xinject() greeterService;
  }
  const user = adoptFields(new User());
  expect(user.greeterService).toBe(inject(Greeter));
  user.greeterService = 'fake';
  expect(user.greeterService).toBe('fake');
});

test('an undefined token and a static field are refused', () => {
  expect(() => xinject(undefined)).toThrow(/undefined.*circular import/);
  expect(() => {
    class User {
      @xinject('a') static a;
    }
    return User;
  }).toThrow('a: the field is static or #private. Use @xinject');
});

test('fields look in the container that made the instance, also during its constructor', () => {
  class User {
    @xinject('name') lazy;
    @xinject('name') early;
    eager = inject('name');
    seen;
    constructor() {
      adoptFields(this);
      this.seen = this.early;
    }
  }
  class Bare {
    @xinject('name') lazy;
  }
  registerValue('name', 'root');
  const container = new Container([
    User,
    Bare,
    { token: 'made', useFactory: () => new Bare() },
    { token: 'name', useValue: 'own' },
  ]);
  const { lazy, eager, seen } = container.get(User);
  expect([lazy, eager, seen, container.get(Bare).lazy, container.get<Bare>('made').lazy]).toEqual(
    Array(5).fill('own'),
  );
  expect(new User().seen).toBe('root');
});

test('two services inject each other, from their init hooks too', () => {
  @xsingleton({ providedIn: 'root' })
  class First {
    @xinject(() => Second) other;
    onServiceInit() {
      expect(this.other.other).toBe(this);
    }
  }
  @xsingleton({ providedIn: 'root' })
  class Second {
    @xinject(First) other;
  }
  expect(inject(First).other).toBe(inject(Second));
});

test('a cycle of constructors names its path', () => {
  @xsingleton({ providedIn: 'root' })
  class Egg {
    hen = inject(Hen);
  }
  @xsingleton({ providedIn: 'root', dependencies: [Egg] })
  class Hen {}
  expect(() => inject(Egg)).toThrow('Egg -> Hen -> Egg');
});

test('a subclass inherits injections and dependencies, and changes nothing in its base', () => {
  for (const name of 'abc') registerValue(name, name.toUpperCase());
  @xsingleton({ dependencies: ['a'], token: 'base' })
  class Base {
    @xinject('a') kept;
    @xinject('a') changed;
    constructor(readonly argument?: string) {}
  }
  class Derived extends Base {
    @xinject('b') override changed;
    @xinject('c') added;
  }
  registerService(Base);
  registerService(Derived);
  const derived = inject(Derived);
  expect([derived.argument, derived.kept, derived.changed, derived.added]).toEqual(['A', 'A', 'B', 'C']);
  expect([inject<Base>('base').changed, 'added' in inject(Base)]).toEqual(['A', false]);
  expect(getServiceInjections(Derived).map(({ token }) => token)).toEqual(['a', 'b', 'c']);
  expect(getServiceInjections(Base).map(({ token }) => token)).toEqual(['a', 'a']);
  expect([isInjectable(Base), isInjectable(Derived)]).toEqual([true, false]);
});

test('injections are listed for a class that was never constructed', () => {
  const constructed = vi.fn();
  class Clock {}
  class User {
    @xinject(Clock) clock;
    @xinject() named;
    constructor() {
      constructed();
    }
  }
  const expected = [
    { propertyKey: 'clock', token: Clock },
    { propertyKey: 'named', token: 'named' },
  ];
  expect([getServiceInjections(User), getServiceInjections(User)]).toEqual([expected, expected]);
  expect(constructed).toHaveBeenCalledTimes(
    +(import.meta.compiler === 'tsc' && import.meta.setting === 'standard'),
  );
  expect(getServiceInjections(new User())).toEqual(expected);
  expect(getServiceInjections(Clock)).toEqual([]);
});

test.each([
  [xinjectable, 'singleton', 1],
  [xsingleton, 'singleton', 1],
  [xscoped, 'scoped', 2],
  [xtransient, 'transient', 3],
])('service decorator %# gives the lifetime, and needs a registration', (decorator, scope, instances) => {
  @decorator()
  class Service {}
  const root = new Container();
  expect(root.has(Service)).toBe(false);
  root.register(Service);
  expect(getServiceMetadata(Service)).toEqual({ scope });
  expect(new Set([root, root, root.createChild()].map((container) => container.get(Service))).size).toBe(
    instances,
  );
});

test('providedIn root survives clear, with a new instance', () => {
  @xinjectable({ providedIn: 'root' })
  class Service {}
  const before = inject(Service);
  ServiceRegistry.getInstance().clear();
  expect(inject(Service)).not.toBe(before);
});
