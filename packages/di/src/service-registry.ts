import type { ServiceConfig, TokenProvider } from './provider';
import { rootScope } from './provider-scope';
import { findProvider, resolve, resolveAll, settingsOf } from './resolve';
import { assertToken } from './errors';
import type { AcceptingToken, ServiceClass, Token } from './token';

let registry: ServiceRegistry | undefined;

/**
 * The root container, which every widget and every object made with `new` falls back on.
 *
 * @example
 * ServiceRegistry.getInstance().getService(Clock).now();
 */
export class ServiceRegistry {
  private constructor() {}

  static getInstance(): ServiceRegistry {
    return (registry ||= new ServiceRegistry());
  }

  registerService(service: ServiceClass, config?: ServiceConfig): void {
    registerService(service, config);
  }

  registerProvider<T, const Tokens extends readonly Token[] = []>(provider: TokenProvider<T, Tokens>): void {
    rootScope().register(provider as TokenProvider);
  }

  hasService(token: Token): boolean {
    return !!findProvider(rootScope(), token)[0];
  }

  /** Throws a `ServiceNotFoundError` if there is no provider. */
  getService<T>(token: Token<T>): T {
    return resolve(rootScope(), token) as T;
  }

  /** Makes an instance with its dependencies, registered or not. It is not kept, and gets no hooks. */
  createInstance<T>(type: ServiceClass<T>, dependencies = settingsOf(type).dependencies): T {
    return rootScope().construct(type, resolveAll(rootScope(), dependencies));
  }

  /** Destroys the root's instances of one lifetime. The next request makes new ones. */
  clearScope(scope: NonNullable<ServiceConfig['scope']> = 'scoped'): void {
    for (const owned of [...rootScope().owned.values()].reverse()) if (owned.lifetime === scope) owned.end();
  }

  /** Destroys every instance and forgets every registration. `providedIn: 'root'` still holds. */
  clear(): void {
    const root = rootScope();
    root.dispose();
    root.providers.clear();
    root.disposed = false;
  }
}

/**
 * Registers a class in the root, under itself and under `config.token`.
 *
 * @example
 * registerService(FakeClock, { token: Clock });
 */
export function registerService(service: ServiceClass, config?: ServiceConfig): void {
  rootScope().register({ service, config });
}

/** Registers a class in the root, under itself and under `token`. */
export function registerServiceWithToken<T>(
  token: AcceptingToken<T>,
  service: ServiceClass<NoInfer<T>>,
  config?: ServiceConfig,
): void {
  assertToken(token, 'registerServiceWithToken');
  registerService(service, { ...config, token });
}

/** Registers a ready value in the root. It gets no hooks. */
export function registerValue<T>(token: AcceptingToken<T>, value: NoInfer<T>): void {
  rootScope().register({ token, useValue: value });
}
