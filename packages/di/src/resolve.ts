import { adoptFields } from './decorators/fields';
import { CircularDependencyError, ServiceNotFoundError } from './errors';
import {
  defaultProviders,
  metadata,
  type AnyProvider,
  type OnServiceDestroy,
  type OnServiceInit,
  type ServiceConfig,
} from './provider';
import { makers, type OwnedService, type ProviderScope } from './provider-scope';
import { nameOf, type ServiceClass, type Token } from './token';

type Hooks = Partial<OnServiceInit & OnServiceDestroy>;

/** The requests that are being served, outermost first. */
const requests: { token: Token; provider: AnyProvider; owner: ProviderScope }[] = [];

function pathTo(token: Token): Token[] {
  return [...requests.map((request) => request.token), token];
}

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

/** Keeps a new service for as long as its lifetime asks, and calls its hooks. */
function own(
  owner: ProviderScope,
  key: unknown,
  made: Omit<OwnedService, 'end'>,
  hooks: Hooks,
  onEnd?: () => void,
): void {
  const report = owner.report || console.error;
  const destroy = async (): Promise<unknown> => hooks.onServiceDestroy?.();
  const end = (): void => {
    if (!owner.owned.delete(key)) return;
    destroy().catch(report);
    onEnd?.();
  };
  const owned = { ...made, end };
  // It is kept during its hook, which may inject a service that injects it back.
  owner.owned.set(key, owned);
  try {
    Promise.resolve(hooks.onServiceInit?.()).catch(report);
  } finally {
    owner.owned.delete(key);
  }
  // Added anew, so that it ends before whatever its hook injected.
  if (made.lifetime !== 'transient' || hooks.onServiceDestroy) owner.owned.set(key, owned);
}

export function resolve(scope: ProviderScope, token: Token): unknown {
  const [provider, holder] = findProvider(scope, token);
  if (!provider) throw new ServiceNotFoundError(token, pathTo(token));

  const type = provider.service || provider.useClass;
  const overrides: ServiceConfig = provider.config || provider;
  const settings = { ...settingsOf(type), ...overrides };
  const factory = provider.useFactory || settings.factory;
  const { useExisting } = provider;
  if (!type && !factory && !useExisting) return provider.useValue;

  const lifetime = settings.scope || 'singleton';
  if (!/^(singleton|scoped|transient)$/.test(lifetime)) {
    throw new TypeError(
      `[vitrine] ${nameOf(token)}: unknown scope "${lifetime}". Use singleton, scoped or transient.`,
    );
  }
  const owner = lifetime === 'singleton' && !useExisting ? holder : scope;
  // One class under several tokens is one service, unless a provider builds it in a way of its own.
  const shared = type && !overrides.dependencies && !overrides.factory ? type : provider;
  const key = lifetime === 'transient' ? {} : shared;
  const owned = owner.owned.get(key);
  if (owned) return owned.service;
  if (requests.some((request) => request.provider === provider && request.owner === owner)) {
    throw new CircularDependencyError(pathTo(token));
  }

  const make = (onEnd?: () => void): unknown => {
    if (owner.disposed) {
      throw new Error(`[vitrine] ${nameOf(token)}: its container is disposed. Ask for it earlier.`);
    }
    const args = resolveAll(owner, settings.dependencies);
    const service = factory ? adoptFields(factory(...args)) : owner.construct(type as ServiceClass, args);
    // A factory may hand on a service that is already made, whose hooks must not run a second time.
    const isNew = !factory || (Object(service) === service && !makers.has(service as object));
    if (isNew) makers.set(service as object, owner);
    own(owner, key, { service, lifetime }, isNew ? (service as Hooks) : {}, onEnd);
    return service;
  };
  requests.push({ token, provider, owner });
  try {
    return useExisting
      ? resolve(scope, useExisting)
      : owner.run(() => (owner.around ? owner.around(make) : make()));
  } finally {
    requests.pop();
  }
}
