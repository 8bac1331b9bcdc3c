import { adoptFields } from './decorators/fields';
import { CircularDependencyError, refuse, ServiceNotFoundError } from './errors';
import {
  defaultProviders,
  metadata,
  type AnyProvider,
  type OnServiceDestroy,
  type OnServiceInit,
  type ServiceConfig,
} from './provider';
import type { ProviderScope } from './provider-scope';
import type { Token } from './token';

type Hooks = Partial<OnServiceInit & OnServiceDestroy>;

/** The requests that are being served, outermost first. */
const requests: { token: Token; provider: AnyProvider; owner: ProviderScope }[] = [];

/** The services whose hooks some container has taken on. */
const hooked = new WeakSet<object>();

/** The nearest provider of `token`, and the scope that has it. */
export function findProvider(scope: ProviderScope, token: Token): [AnyProvider | undefined, ProviderScope] {
  const provider = scope.providers.get(token);
  if (!provider && scope.parent) return findProvider(scope.parent, token);
  return [provider || defaultProviders.get(token), scope];
}

/** A subclass inherits its lifetime and constructor arguments, but does not stand in for its base. */
export function settingsOf(type: object | undefined): ServiceConfig {
  return type
    ? { ...settingsOf(Object.getPrototypeOf(type)), factory: undefined, ...metadata.get(type) }
    : {};
}

export function resolveAll(scope: ProviderScope, tokens: readonly Token[] = []): unknown[] {
  return tokens.map((token) => resolve(scope, token));
}

export function resolve(scope: ProviderScope, token: Token): unknown {
  const path = [...requests.map((request) => request.token), token];
  const [provider, holder] = findProvider(scope, token);
  if (!provider) throw new ServiceNotFoundError(token, path);
  if ('useValue' in provider) return provider.useValue;

  const { service, useClass: type = service, useExisting, config = provider as ServiceConfig } = provider;
  const {
    scope: lifetime = 'singleton',
    factory = provider.useFactory,
    dependencies,
  } = { ...settingsOf(type), ...config };
  if (!/^(singleton|scoped|transient)$/.test(lifetime)) {
    refuse(token, `unknown scope "${lifetime}". Use singleton, scoped or transient`);
  }
  const owner = lifetime === 'singleton' && !useExisting ? holder : scope;
  // One class under several tokens is one service, unless a provider builds it in a way of its own.
  const key = lifetime === 'transient' ? {} : (!config.dependencies && !config.factory && type) || provider;
  if (owner.owned.has(key)) return owner.owned.get(key)!.service;
  if (requests.some((request) => request.provider === provider && request.owner === owner)) {
    throw new CircularDependencyError(path);
  }

  const make = (onEnd?: () => void): unknown => {
    if (owner.disposed) refuse(token, 'its container is disposed. Ask for it earlier');
    const args = resolveAll(owner, dependencies);
    const service = factory ? adoptFields(factory(...args), true) : owner.construct(type!, args);
    // A factory may hand on a service that is already made, whose hooks must not run a second time.
    const hooks: Hooks = hooked.has(service as object) ? {} : Object(service);
    hooked.add(hooks);
    const destroy = async (): Promise<unknown> => hooks.onServiceDestroy?.();
    const end = (): void => {
      if (!owner.owned.delete(key)) return;
      destroy().catch(owner.report);
      onEnd?.();
    };
    // It is kept during its hook, which may inject a service that injects it back.
    owner.owned.set(key, { service, lifetime, end });
    try {
      Promise.resolve(hooks.onServiceInit?.()).catch(owner.report);
    } finally {
      owner.owned.delete(key);
    }
    // Added anew, so that it ends before whatever its hook injected.
    if (lifetime !== 'transient' || hooks.onServiceDestroy) owner.owned.set(key, { service, lifetime, end });
    return service;
  };
  requests.push({ token, provider, owner });
  try {
    return useExisting ? resolve(scope, useExisting) : owner.run(() => owner.around(make));
  } finally {
    requests.pop();
  }
}
