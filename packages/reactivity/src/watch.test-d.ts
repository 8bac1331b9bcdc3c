import { expectTypeOf } from 'vitest';
import { reactive, signal, watch } from './index';

declare const list: readonly string[] | undefined;

watch(
  () => list,
  (value) => expectTypeOf(value).toEqualTypeOf<readonly string[] | undefined>(),
);
watch(signal({ id: 1 }), (value) => expectTypeOf(value).toEqualTypeOf<{ id: number }>());
watch(reactive({ id: 1 }), (value) => expectTypeOf(value).toEqualTypeOf<{ id: number }>());
