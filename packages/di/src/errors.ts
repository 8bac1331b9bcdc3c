import { nameOf, type Token } from './token';

export const CHECK_IMPORTS = 'Check for a circular import';

export function describe(path: Token[], problem: string): string {
  return `[vitrine] ${path.map(nameOf).join(' -> ')}: ${problem}.`;
}

export function refuse(subject: Token, problem: string): never {
  throw new Error(describe([subject], problem));
}

/** A decorator without its parentheses gets a class, or a member and its context, in place of its options. */
export function assertCalled(decorator: string, bare: boolean): void {
  if (bare) refuse(decorator, `the parentheses are missing. Write ${decorator}()`);
}

export function assertToken(token: unknown, subject: string): void {
  if (!token) refuse(subject, `the token is ${token}. ${CHECK_IMPORTS}`);
}

/** No container in the chain has a provider for `token`. `path` leads from the first request to it. */
export class ServiceNotFoundError extends Error {
  override name = 'ServiceNotFoundError';

  constructor(
    readonly token: Token,
    readonly path: Token[],
    fix = token ? "Register it, or give its class providedIn: 'root'" : CHECK_IMPORTS,
  ) {
    super(describe(path, `no provider for ${nameOf(token)}. ${fix}`));
  }
}

/** A service is needed in order to make itself. */
export class CircularDependencyError extends Error {
  override name = 'CircularDependencyError';

  constructor(readonly path: Token[]) {
    super(describe(path, 'circular dependency. Use a lazy @xinject field'));
  }
}
