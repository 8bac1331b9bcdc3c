import { reactive } from '@vitrine/reactivity';
import { reactiveField } from './reactive-field';

/** Makes every data field of an undecorated widget a deep reactive one. */
export function makeFieldsReactive(instance: object): void {
  for (const key of Object.keys(instance)) {
    const { value, writable, configurable } = Object.getOwnPropertyDescriptor(instance, key)!;
    if (writable && configurable) {
      Object.defineProperty(instance, key, reactiveField(instance, key, value, {}, reactive));
    }
  }
}
