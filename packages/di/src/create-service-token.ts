import { defaultProviders, type ServiceScope } from './provider';
import type { ServiceToken } from './token';

/**
 * Makes a token for a value or an interface. With a `factory` it needs no registration.
 *
 * @example
 * const API_URL = createServiceToken<string>('API_URL');
 * registerValue(API_URL, '/api');
 */
export function createServiceToken<T>(
  name: string,
  fallback?: { factory(): T; scope?: ServiceScope },
): ServiceToken<T> {
  const token = { name } as ServiceToken<T>;
  if (fallback) defaultProviders.set(token, { useFactory: fallback.factory, scope: fallback.scope });
  return token;
}
