/** A class that a container can construct. */
export type ServiceClass<T = unknown> = new (...dependencies: never[]) => T;

/** A token that carries the type of its service. Make one with `createServiceToken`. */
export interface ServiceToken<T = unknown> {
  readonly name: string;
  /** Never present: it only holds the type. A unique symbol would differ between the ESM and the CJS types. */
  readonly '~service': T;
}

/** What a service is asked for by. A class or a `ServiceToken` also gives its type. */
export type Token<T = unknown> =
  (abstract new (...dependencies: never[]) => T) | ServiceToken<T> | string | symbol;

/** A token for registering. One whose service has grown may go on accepting stand-ins of the type that it had. */
export type AcceptingToken<T> = Token<T> | (ServiceToken & { readonly '~accepts': T });

export function nameOf(token: Token): string {
  return (token as ServiceToken | undefined)?.name || String(token);
}
