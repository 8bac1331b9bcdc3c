/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the interface only narrows a method */
import type { Provider, TokenProvider, ServiceEntry } from './provider';
import { ProviderScope } from './provider-scope';
import { findProvider, resolve } from './resolve';
import type { ServiceClass, Token } from './token';

export interface Container {
  /** Adds a provider, in place of any that this container has for the same token. */
  register<T, const Tokens extends readonly Token[] = []>(
    provider: TokenProvider<T, Tokens> | ServiceClass | ServiceEntry,
  ): this;
}

/**
 * Makes and keeps services. What it has no provider for, it asks its parent for.
 *
 * @example
 * const container = new Container([Clock, { token: API_URL, useValue: '/api' }]);
 * container.get(Clock).now();
 * container.dispose();
 */
export class Container extends ProviderScope {
  private readonly children = new Set<Container>();

  /** The service for `token`. Throws a `ServiceNotFoundError` if there is no provider. */
  get<T>(token: Token<T>): T {
    return resolve(this, token) as T;
  }

  has(token: Token): boolean {
    return !!findProvider(this, token)[0];
  }

  /** Makes a container that falls back on this one, and ends before it. */
  createChild(providers?: readonly Provider[]): Container {
    const child = new Container(providers, this);
    this.children.add(child);
    return child;
  }

  /** Ends the children, then the services that this container made, each newest first. */
  override dispose(): void {
    for (const child of [...this.children].reverse()) child.dispose();
    (this.parent as Container | undefined)?.children?.delete(this);
    super.dispose();
  }
}
