import { adoptFields } from './decorators/fields';
import { metadata, type AnyProvider, type Provider, type ServiceScope } from './provider';
import { nameOf, type ServiceClass, type Token } from './token';

export interface OwnedService {
  service: unknown;
  lifetime: ServiceScope;
  /** Removes it from its owner and calls its hook. Never throws. */
  end(): void;
}

/** The scope that made each instance, which is where its `@xinject` fields look. */
export const makers = new WeakMap<object, ProviderScope>();

let running: ProviderScope | undefined;
let root: ProviderScope | undefined;

/**
 * A container without the code that resolves services, for frameworks: one can give each component a scope,
 * and only programs that inject something pay for the rest. Applications use `Container`.
 */
export class ProviderScope {
  readonly providers = new Map<Token, AnyProvider>();
  /** @internal Oldest first. */
  readonly owned = new Map<unknown, OwnedService>();
  disposed = false;
  /** Wraps the making of each service that this scope owns. `make` takes a function to call when that ends. */
  around?: <T>(make: (onEnd?: () => void) => T) => T;
  /** Gets the errors of hooks that have no caller to throw at. The console by default. */
  report?: (error: unknown) => void;

  constructor(
    providers: readonly Provider[] = [],
    readonly parent?: ProviderScope,
  ) {
    for (const provider of providers) this.register(provider);
  }

  /** Adds a provider, in place of any that this scope has for the same token. */
  register(provider: Provider): this {
    const entry: AnyProvider = typeof provider === 'function' ? { service: provider } : Object(provider);
    const { service, config, token = service } = entry;
    const maker = service || entry.useClass || entry.useFactory;
    if (!token || !(typeof maker === 'function' || entry.useExisting || 'useValue' in entry)) {
      throw new TypeError(
        `[vitrine] provider ${nameOf(token || 'without a token')}: incomplete. Pass a class, { service } or { token, useClass | useValue | useFactory | useExisting }, and check for a circular import.`,
      );
    }
    this.providers.set(token, entry).set({ ...metadata.get(service!), ...config }.token || token, entry);
    return this;
  }

  /** Calls `action` with this scope as the one that `inject()` asks. */
  run<T>(action: () => T): T {
    const outer = running;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    running = this;
    try {
      return action();
    } finally {
      running = outer;
    }
  }

  /** Makes an instance whose injections come from this scope. The scope neither keeps nor destroys it. */
  construct<T>(type: ServiceClass<T>, args: unknown[] = []): T {
    const instance = this.run(() => adoptFields(new type(...(args as never[])), true));
    makers.set(instance as object, this);
    return instance;
  }

  /** Destroys the services that this scope made, newest first. */
  dispose(): void {
    // A hook may inject a service that did not exist yet, which then has to end too.
    for (let round = 0; this.owned.size && round < 9; round++) {
      for (const owned of [...this.owned.values()].reverse()) owned.end();
    }
    this.disposed = true;
  }
}

/** The scope behind `ServiceRegistry`, and the parent of all widgets. */
export function rootScope(): ProviderScope {
  return (root ||= new ProviderScope());
}

export function runningScope(): ProviderScope {
  return running || rootScope();
}
