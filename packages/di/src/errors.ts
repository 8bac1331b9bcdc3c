import { nameOf, type Token } from './token';

function describePath(path: Token[]): string {
  return path.map(nameOf).join(' -> ');
}

/** No container in the chain has a provider for `token`. `path` leads from the first request to it. */
export class ServiceNotFoundError extends Error {
  override name = 'ServiceNotFoundError';

  constructor(
    readonly token: Token,
    readonly path: Token[] = [token],
    fix = token ? "Register it, or give its class providedIn: 'root'" : 'Check for a circular import',
  ) {
    super(`[vitrine] ${describePath(path)}: no provider for ${nameOf(token)}. ${fix}.`);
  }
}

/** A service is needed in order to make itself. */
export class CircularDependencyError extends Error {
  override name = 'CircularDependencyError';

  constructor(readonly path: Token[]) {
    super(`[vitrine] ${describePath(path)}: circular dependency. Make one link a lazy @xinject field.`);
  }
}
