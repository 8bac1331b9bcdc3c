import { assertCalled } from '../errors';
import { defaultProviders, metadata, type InjectableConfig, type ServiceScope } from '../provider';
import { createClassDecorator, type AnyClassDecorator } from './class-decorator';

type LifetimeConfig = Omit<InjectableConfig, 'scope'>;

/**
 * Describes a service. It still has to be registered, unless it is `providedIn: 'root'`.
 *
 * @example
 * @xinjectable({ providedIn: 'root', dependencies: [API_URL] })
 * class Timetable {
 *   constructor(private readonly url: string) {}
 * }
 */
export function xinjectable(config?: InjectableConfig): AnyClassDecorator {
  assertCalled('@xinjectable', typeof config === 'function');
  return createClassDecorator((service) => {
    metadata.set(service, { scope: 'singleton', ...config });
    const entry = { service };
    if (config?.providedIn) defaultProviders.set(service, entry).set(config.token || service, entry);
  });
}

function withLifetime(scope: ServiceScope, config?: LifetimeConfig): AnyClassDecorator {
  assertCalled(`@x${scope}`, typeof config === 'function');
  return xinjectable({ ...config, scope });
}

/** A service with one instance for the container in which it is registered. */
export function xsingleton(config?: LifetimeConfig): AnyClassDecorator {
  return withLifetime('singleton', config);
}

/** A service with a new instance for each request. */
export function xtransient(config?: LifetimeConfig): AnyClassDecorator {
  return withLifetime('transient', config);
}

/** A service with one instance for each container, and so each widget, that asks for it. */
export function xscoped(config?: LifetimeConfig): AnyClassDecorator {
  return withLifetime('scoped', config);
}

/** Whether a service decorator stands on this very class. */
export function isInjectable(type: unknown): boolean {
  return metadata.has(type as object);
}

/** A copy of what the class's service decorator was given. */
export function getServiceMetadata(type: unknown): InjectableConfig | undefined {
  return isInjectable(type) ? { ...metadata.get(type as object) } : undefined;
}
