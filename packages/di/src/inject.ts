import { ServiceNotFoundError } from './errors';
import { runningScope, type ProviderScope } from './provider-scope';
import { resolve } from './resolve';
import type { Token } from './token';

/** Like `resolve`, but lets `fallback` answer when `token` itself, not one of its dependencies, is missing. */
export function resolveOr(
  scope: ProviderScope,
  token: Token,
  fallback: (error: ServiceNotFoundError) => null,
): unknown {
  try {
    return resolve(scope, token);
  } catch (error) {
    if (error instanceof ServiceNotFoundError && token && error.token === token) return fallback(error);
    throw error;
  }
}

/**
 * Gets a service at once: from the container that is making the caller, or else from the root.
 *
 * @example
 * class Departures {
 *   private readonly clock = inject(Clock);
 *   private readonly logger = inject(Logger, { optional: true });
 * }
 */
export function inject<T>(token: Token<T>, options?: { optional?: false }): T;
export function inject<T>(token: Token<T>, options: { optional: boolean }): T | null;
export function inject(token: Token, options?: { optional?: boolean }): unknown {
  return options?.optional ? resolveOr(runningScope(), token, () => null) : resolve(runningScope(), token);
}
