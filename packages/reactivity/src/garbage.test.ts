import { expect, test } from 'vitest';
import { computed, createScope, flushSync, onCleanup, reactive, signal, watch, watchEffect } from './index';

async function isCollected(reference: WeakRef<object>) {
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setTimeout(resolve));
    globalThis.gc();
  }
  return !reference.deref();
}

const source = signal(0);
const state = reactive({ count: 0 });
const holders = {
  watchEffect: (held) => watchEffect(() => [source.value, state.count, held]),
  watch: (held) =>
    watch(
      computed(() => [source.value, held]),
      () => held,
    ),
  'a clean-up': (held) => onCleanup(() => held),
  'a nested scope': (held) => createScope().run(() => watchEffect(() => [source.value, held])),
};

test.each(Object.entries(holders))(
  '%s is let go when its scope ends, while the parent and the signals live',
  async (_, hold) => {
    const parent = createScope();
    const scope = createScope(parent);
    const reference = scope.run(() => {
      const held = {};
      hold(held);
      return new WeakRef(held);
    });
    expect(await isCollected(reference)).toBe(false);
    source.value++;
    scope.dispose();
    flushSync();
    expect(await isCollected(reference)).toBe(true);
    expect([parent.disposed, scope.disposed]).toEqual([false, true]);
  },
);

test('a parent forgets a disposed child', async () => {
  const parent = createScope();
  const reference = new WeakRef(createScope(parent));
  createScope(parent);
  reference.deref().dispose();
  expect(await isCollected(reference)).toBe(true);
  parent.dispose();
});

test('a reactive Map forgets a deleted key, and a Set does not keep every key that was asked for', async () => {
  const [map, set] = [reactive(new Map()), reactive(new Set())];
  for (let id = 0; id < 2000; id++) set.has(id);
  const reference = (() => {
    const key = Object.freeze({});
    map.set(key, 1).get(key);
    map.delete(key);
    set.has(key);
    return new WeakRef(key);
  })();
  expect(await isCollected(reference)).toBe(true);
  expect(map.size + set.size).toBe(0);
});
