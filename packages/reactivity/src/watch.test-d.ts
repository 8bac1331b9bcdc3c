import { expectTypeOf } from 'vitest';
import { reactive, signal, watch } from './index';

declare const state: { list?: readonly string[] };

watch(
  () => state.list,
  (value) => {
    expectTypeOf(value).toEqualTypeOf<readonly string[] | undefined>();
  },
);
watch(signal({ id: 1 }), (value) => {
  expectTypeOf(value).toEqualTypeOf<{ id: number }>();
});
watch(reactive({ id: 1 }), (value) => {
  expectTypeOf(value).toEqualTypeOf<{ id: number }>();
});
