export { Container } from './container';
export { createServiceToken } from './create-service-token';
export { createClassDecorator, type AnyClassDecorator } from './decorators/class-decorator';
export { adoptFields, createFieldDecorator, type FieldDecorator } from './decorators/fields';
export { getServiceInjections, type ServiceInjection } from './decorators/get-service-injections';
export { xinject } from './decorators/xinject';
export {
  getServiceMetadata,
  isInjectable,
  xinjectable,
  xscoped,
  xsingleton,
  xtransient,
} from './decorators/xinjectable';
export { CircularDependencyError, ServiceNotFoundError } from './errors';
export { inject } from './inject';
export type {
  InjectableConfig,
  OnServiceDestroy,
  OnServiceInit,
  Provider,
  ServiceConfig,
  ServiceEntry,
  ServiceScope,
  TokenProvider,
} from './provider';
export { ProviderScope, rootScope } from './provider-scope';
export {
  registerService,
  registerServiceWithToken,
  registerValue,
  ServiceRegistry,
} from './service-registry';
export type { ServiceClass, ServiceToken, Token } from './token';
