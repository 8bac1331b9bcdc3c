import { expect, test, vi } from 'vitest';
import {
  createScope,
  effect,
  guard,
  isRunningIn,
  nextTick,
  onCleanup,
  onError,
  reportError,
  signal,
  watch,
  watchEffect,
} from './index';
import { collectErrors } from './test-support/errors';

const takeErrors = collectErrors();

test('children end first, then clean-ups, each newest first', () => {
  const log = [];
  const scope = createScope();
  scope.run(() => {
    onCleanup(() => log.push('own 1'));
    for (const name of ['a', 'b', 'c']) createScope().run(() => onCleanup(() => log.push(name)));
    onCleanup(() => log.push('own 2'));
  });
  scope.dispose();
  scope.dispose();
  expect(log).toEqual(['c', 'b', 'a', 'own 2', 'own 1']);
});

test.each([0, 1, 2])('child %i can leave early without disturbing its siblings', (leaving) => {
  const log = [];
  const parent = createScope();
  const children = [0, 1, 2].map((index) => {
    const child = createScope(parent);
    child.onCleanup(() => log.push(index));
    return child;
  });
  children[leaving].dispose();
  parent.dispose();
  expect(log).toEqual([leaving, ...[2, 1, 0].filter((index) => index !== leaving)]);
});

test('a scope made with null has no owner', () => {
  const parent = createScope();
  const detached = parent.run(() => createScope(null));
  parent.dispose();
  expect(detached.disposed).toBe(false);
});

test('what is made in an ended scope ends at once', () => {
  const scope = createScope();
  scope.dispose();
  const cleanup = vi.fn();
  const action = vi.fn();
  scope.run(() => {
    onCleanup(cleanup);
    watchEffect(action);
    watch(signal(1), action, { immediate: true });
  });
  expect(cleanup).toHaveBeenCalledOnce();
  expect(action).not.toHaveBeenCalled();
});

test('a clean-up that throws is reported and the others run', () => {
  const scope = createScope();
  const other = vi.fn();
  scope.onCleanup(other);
  scope.onCleanup(() => {
    throw new Error('broken');
  });
  scope.dispose();
  expect(other).toHaveBeenCalledOnce();
  expect(takeErrors()).toEqual(['broken']);
});

test('what a clean-up reads is not a dependency of whoever disposes', () => {
  const source = signal(0);
  const scope = createScope();
  scope.onCleanup(() => source.value);
  const dispose = vi.fn(() => scope.dispose());
  effect(dispose);
  source.value++;
  expect(dispose).toHaveBeenCalledOnce();
});

test('handlers can be taken away in any order', () => {
  const [first, second] = [vi.fn(), vi.fn()];
  const restoreFirst = onError(first);
  const restoreSecond = onError(second);
  restoreFirst();
  reportError(new Error('one'));
  restoreSecond();
  restoreSecond();
  reportError(new Error('two'));
  expect([first.mock.calls.length, second.mock.calls.length]).toEqual([0, 1]);
  expect(takeErrors()).toEqual(['two']);
});

test('a handler that throws loses neither error', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const restore = onError(() => {
    throw 'from the handler';
  });
  reportError('original');
  restore();
  expect(logged.mock.calls).toEqual([['from the handler'], ['original']]);
  logged.mockRestore();
});

test('guard reports a rejection', async () => {
  guard(() => Promise.reject(new Error('late')));
  await nextTick();
  expect(takeErrors()).toEqual(['late']);
});

test('isRunningIn is true for the running scope and those around it', () => {
  const [outer, other] = [createScope(), createScope()];
  const inner = createScope(outer);
  expect(inner.run(() => [inner, outer, other].map(isRunningIn))).toEqual([true, true, false]);
  expect(isRunningIn(outer)).toBe(false);
});
