import { afterEach, expect, test, vi } from 'vitest';
import {
  Container,
  inject,
  registerService,
  registerServiceWithToken,
  registerValue,
  rootScope,
  ServiceRegistry,
} from './index';

const registry = ServiceRegistry.getInstance();
afterEach(() => registry.clear());

class Store {
  onServiceDestroy = vi.fn();
  constructor(readonly url?: string) {}
}

test('the helpers, inject() and a child of the root share one registry', () => {
  registerService(Store);
  registerServiceWithToken('store', Store);
  registerValue('url', '/a');
  registry.registerProvider({ token: 'alias', useExisting: 'url' });
  expect(ServiceRegistry.getInstance()).toBe(registry);
  expect(inject('store')).toBe(registry.getService(Store));
  expect(new Container([], rootScope()).get('alias')).toBe('/a');
  expect(new Container().has('url')).toBe(false);
});

test('a class can stand in for another', () => {
  class Fake {}
  registry.registerService(Fake, { token: Store });
  expect(registry.getService(Store)).toBeInstanceOf(Fake);
});

test('a factory in the config makes the instance', () => {
  registerValue('url', '/a');
  registerService(Store, { factory: (url: string) => new Store(`${url}!`), dependencies: ['url'] });
  expect(inject(Store).url).toBe('/a!');
});

test('createInstance makes a new one each time, with no registration', () => {
  registerValue('url', '/a');
  expect(registry.createInstance(Store, ['url']).url).toBe('/a');
  expect(registry.createInstance(Store)).not.toBe(registry.createInstance(Store));
  expect(registry.hasService(Store)).toBe(false);
});

test('clearScope ends one lifetime, and clear everything', () => {
  registerService(Store);
  registry.registerProvider({ token: 'scoped', useFactory: () => new Store(), scope: 'scoped' });
  const [single, scoped] = [inject(Store), inject<Store>('scoped')];
  registry.clearScope();
  expect(scoped.onServiceDestroy).toHaveBeenCalledOnce();
  expect(inject('scoped')).not.toBe(scoped);
  expect(inject(Store)).toBe(single);

  registry.clear();
  expect(single.onServiceDestroy).toHaveBeenCalledOnce();
  expect(() => registry.getService(Store)).toThrow('no provider for Store');
  registerService(Store);
  expect(inject(Store)).not.toBe(single);
});

test('one class with a lifetime for each token keeps them apart', () => {
  registerService(Store);
  registry.registerProvider({ token: 'fresh', useClass: Store, scope: 'transient' });
  expect(inject('fresh')).not.toBe(inject(Store));
});

test('an undefined token is refused', () => {
  expect(() => registerValue(undefined as any, 1)).toThrow('circular import');
  expect(() => registerServiceWithToken(undefined as any, Store)).toThrow('circular import');
  expect(() => inject(undefined as any)).toThrow('circular import');
});
