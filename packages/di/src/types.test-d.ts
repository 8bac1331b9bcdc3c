import { expectTypeOf } from 'vitest';
import {
  Container,
  createServiceToken,
  inject,
  registerService,
  registerServiceWithToken,
  registerValue,
  ServiceRegistry,
  xinject,
  xinjectable,
  xsingleton,
} from './index';

abstract class Store {
  abstract read(): string;
}
const URL = createServiceToken<string>('URL');
const PORT = createServiceToken<number>('PORT');

@xinjectable({ dependencies: [URL] })
class RemoteStore extends Store {
  static kind = 'remote';
  constructor(readonly url: string) {
    super();
  }
  read() {
    return this.url;
  }
}

@xsingleton({ factory: (url: string) => new Reader(url), dependencies: [URL] })
class Reader {
  @xinject(RemoteStore) private store!: Store;
  @xinject(PORT) accessor port!: number;
  @xinject(PORT) maybe: number | null = null;
  @xinject('named') named!: Store;
  @xinject(Symbol()) symbolic!: Store;
  @xinject(() => RemoteStore) later!: Store;
  @xinject() byName!: Store;
  constructor(readonly url: string) {}
}

const container = new Container([
  Reader,
  { service: RemoteStore, config: { token: Store } },
  { token: PORT, useFactory: (url: string) => url.length, dependencies: [URL] },
]);
const registry = ServiceRegistry.getInstance();

expectTypeOf(container.get(URL)).toEqualTypeOf<string>();
expectTypeOf(container.get(Store)).toEqualTypeOf<Store>();
expectTypeOf(container.get(RemoteStore)).toEqualTypeOf<RemoteStore>();
expectTypeOf(container.get('name')).toEqualTypeOf<unknown>();
expectTypeOf(container.get<Date>('name')).toEqualTypeOf<Date>();
expectTypeOf(container.createChild().get(PORT)).toEqualTypeOf<number>();
expectTypeOf(inject(PORT)).toEqualTypeOf<number>();
expectTypeOf(inject(PORT, { optional: true })).toEqualTypeOf<number | null>();
expectTypeOf(registry.getService(URL)).toEqualTypeOf<string>();
expectTypeOf(registry.createInstance(Reader)).toEqualTypeOf<Reader>();
expectTypeOf(RemoteStore.kind).toEqualTypeOf<string>();

container.register({
  token: URL,
  dependencies: [PORT, RemoteStore],
  useFactory(port, store) {
    expectTypeOf(port).toEqualTypeOf<number>();
    expectTypeOf(store).toEqualTypeOf<RemoteStore>();
    return store.read() + port;
  },
});
container
  .register({ token: Store, useClass: RemoteStore })
  .register({ token: Store, useExisting: RemoteStore });
registerService(RemoteStore, { token: Store });
registerServiceWithToken(Store, RemoteStore);
registerValue('anything', 1);

// @ts-expect-error -- a value of another type
registerValue(PORT, '80');
// @ts-expect-error -- a value of another type
container.register({ token: PORT, useValue: '80' });
// @ts-expect-error -- a factory of another type
registry.registerProvider({ token: PORT, useFactory: () => '80' });
// @ts-expect-error -- an alias of another type
container.register({ token: PORT, useExisting: URL });
// @ts-expect-error -- a class of another type
registerServiceWithToken(Store, Reader);
// @ts-expect-error -- a dependency of another type
container.register({ token: URL, dependencies: [PORT], useFactory: (port: string) => port });
// @ts-expect-error -- no such lifetime
xinjectable({ scope: 'request' });
