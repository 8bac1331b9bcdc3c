export interface InstanceData<T> {
  get(instance: object): T | undefined;
  set(instance: object, value: T): T;
}

/**
 * Keeps a value on each instance, in a hidden property. A WeakMap whose values lead back to their keys is emptied
 * only by a full collection, and its table then stays as large as it had grown.
 */
export function instanceData<T>(): InstanceData<T> {
  const key = Symbol();
  return {
    get: (instance) => (instance as Record<symbol, T>)[key],
    set: (instance, value) => (Reflect.defineProperty(instance, key, { value }), value),
  };
}
