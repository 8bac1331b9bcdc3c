import { adoptFields } from './decorators/fields';
import { CHECK_IMPORTS, refuse } from './errors';
import { metadata, type AnyProvider, type Provider, type ServiceScope } from './provider';
import type { ServiceClass, Token } from './token';

interface OwnedService {
  service: unknown;
  lifetime: ServiceScope;
  /** Removes it from its owner and calls its hook. Never throws. */
  end(): void;
}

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
  disposed?: boolean;
  /** Wraps the making of each service that this scope owns. `make` takes a function to call when that ends. */
  around = <T>(make: (onEnd?: () => void) => T): T => make();
  /** Gets the errors of hooks that have no caller to throw at. */
  report = (error: unknown): void => console.error(error);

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
    if (
      !token ||
      !(service || entry.useClass || entry.useFactory || entry.useExisting || 'useValue' in entry)
    ) {
      refuse(
        token || 'register',
        `the provider needs a service, or a token and useClass, useValue, useFactory or useExisting. ${CHECK_IMPORTS}`,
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
    return this.run(() => adoptFields(new type(...(args as never[])), true));
  }

  /** Destroys the services that this scope made, newest first. */
  dispose(): void {
    for (const owned of [...this.owned.values()].reverse()) owned.end();
    // What a destroy hook has just injected ends too.
    this.disposed = true;
    for (const owned of [...this.owned.values()].reverse()) owned.end();
  }
}

/** The scope behind `ServiceRegistry`, and the parent of all widgets. */
export function rootScope(): ProviderScope {
  return (root ||= new ProviderScope());
}

export function runningScope(): ProviderScope {
  return running || rootScope();
}
