import { expect, test, vi } from 'vitest';
import {
  computed,
  createScope,
  effect,
  flushSync,
  nextTick,
  onCleanup,
  reactive,
  refreshReaders,
  signal,
  watch,
  watchEffect,
  Watcher,
} from './index';
import { collectErrors } from './test-support/errors';

const takeErrors = collectErrors();

test('writes show at once in computeds, and once, a microtask later, in watchers', async () => {
  const count = signal(0);
  const double = computed(() => count.value * 2);
  const seen = [];
  watchEffect(() => seen.push(double.value));
  count.value = 1;
  count.value = 2;
  expect([double.value, seen]).toEqual([4, [0]]);
  await nextTick();
  expect(seen).toEqual([0, 4]);
});

test('an outer watcher runs first, and what it disposes does not run', () => {
  const user = signal({ name: 'Ada' });
  const show = signal(true);
  const seen = [];
  watchEffect(() => show.value && watchEffect(() => seen.push(user.value.name)));
  user.value = null;
  show.value = false;
  flushSync();
  expect(seen).toEqual(['Ada']);
});

test('both kinds of clean-up run before the next run and at the end', () => {
  const count = signal(0);
  const log = [];
  const stop = watchEffect(() => {
    const { value } = count;
    onCleanup(() => log.push(`registered ${value}`));
    return () => log.push(`returned ${value}`);
  });
  count.value++;
  flushSync();
  stop();
  expect(log).toEqual(['returned 0', 'registered 0', 'returned 1', 'registered 1']);
});

test('a watcher can stop itself', () => {
  const count = signal(0);
  const seen = [];
  const stop = watchEffect(() => {
    if (count.value) stop();
    seen.push(count.value);
  });
  for (const value of [1, 2]) {
    count.value = value;
    flushSync();
  }
  expect(seen).toEqual([0, 1]);
});

test('an error is reported, spares the writer and the siblings, and passes with its cause', () => {
  const count = signal(0);
  const seen = [];
  watchEffect(() => {
    if (count.value === 1) throw new Error('one');
    seen.push(`first ${count.value}`);
  });
  watchEffect(() => seen.push(`second ${count.value}`));
  for (const value of [1, 2]) {
    count.value = value;
    flushSync();
  }
  expect(seen).toEqual(['first 0', 'second 0', 'second 1', 'first 2', 'second 2']);
  expect(takeErrors()).toEqual(['one']);
});

test("a watcher survives a plain effect that throws at the watcher's write", () => {
  const [source, target, other] = [signal(0), signal(0), signal(0)];
  effect(() => {
    if (target.value === 1) throw new Error('plain');
  });
  watchEffect(() => (target.value = source.value));
  watchEffect(() => other.value);
  source.value = 1;
  flushSync();
  source.value = other.value = 2;
  flushSync();
  expect([target.value, takeErrors()]).toEqual([2, ['plain']]);
});

test('watch gives the new and the old value, only on a change, and does not track its callback', () => {
  const [count, other] = [signal(1), signal(0)];
  const callback = vi.fn(() => other.value);
  watch(() => count.value % 2, callback);
  for (const write of [() => (count.value = 3), () => (count.value = 4), () => other.value++]) {
    write();
    flushSync();
  }
  expect(callback.mock.calls).toEqual([[0, 1]]);
});

test('watch takes a signal, and can call back at once', () => {
  const callback = vi.fn();
  watch(signal('a'), callback, { immediate: true });
  expect(callback.mock.calls).toEqual([['a', undefined]]);
});

test('watch follows everything inside a reactive object', () => {
  const state = reactive({ groups: new Map([['a', [{ done: false }]]]), self: null });
  state.self = state;
  const callback = vi.fn();
  watch(state, callback);
  state.groups.get('a')[0].done = true;
  flushSync();
  expect(callback).toHaveBeenCalledOnce();
});

test('watch refuses a plain value', () => {
  expect(() => watch(3 as any, () => {})).toThrow('Pass a signal, or a getter');
});

test('a loop is stopped and named once, others go on, and it recovers', () => {
  const [count, looping, other] = [signal(0), signal(true), signal(0)];
  const seen = [];
  watchEffect(function grow() {
    if (looping.value) count.value++;
    else seen.push(`calm ${count.value}`);
  });
  watchEffect(() => other.value);
  flushSync();
  expect(takeErrors()).toEqual([
    expect.stringMatching(/watchEffect\(grow\): stopped an update loop after 100 runs/),
  ]);
  other.value++;
  flushSync();
  expect(count.value).toBe(102);
  looping.value = false;
  other.value++;
  flushSync();
  count.value = 0;
  flushSync();
  expect(seen).toEqual(['calm 102', 'calm 0']);
});

test('a loop through two watch callbacks is stopped, and both still listen', () => {
  const [ping, pong] = [signal(0), signal(0)];
  watch(ping, (value) => value > 0 && (pong.value = value + 1));
  const onPong = vi.fn((value) => value > 0 && (ping.value = value + 1));
  watch(pong, onPong);
  ping.value = 1;
  flushSync();
  expect(takeErrors()).toHaveLength(1);
  pong.value = -1;
  flushSync();
  expect(onPong).toHaveBeenLastCalledWith(-1, expect.any(Number));
});

test('a source that writes to itself is stopped', () => {
  const count = signal(0);
  watch(
    () => count.value++,
    () => {},
  );
  flushSync();
  expect(takeErrors()).toHaveLength(1);
});

test('refresh runs the watchers of a scope again', () => {
  const action = vi.fn();
  const scope = createScope();
  scope.run(() => createScope().run(() => watchEffect(action)));
  scope.refresh();
  flushSync();
  expect(action).toHaveBeenCalledTimes(2);
});

test('refreshReaders reaches what a woken watcher owns, for one flush', () => {
  const source = signal(0);
  class List extends Watcher {
    describe = () => 'list';
    read = () => source.value;
  }
  const list = new List();
  list.update();
  const row = vi.fn();
  list.run(() => watchEffect(row));
  refreshReaders();
  source.value++;
  flushSync();
  source.value++;
  flushSync();
  expect(row).toHaveBeenCalledTimes(2);
});
