import fc from 'fast-check';
import { expect, test } from 'vitest';
import { computed, effect, flushSync, reactive, signal, toRaw, watchEffect } from '../index';
import { collectErrors } from '../test-support/errors';

collectErrors();

/** The values that `read` gave, on the first run and after `write`. */
function observe(read, write) {
  const seen = [];
  const stop = watchEffect(() => seen.push(read()));
  write();
  flushSync();
  stop();
  return seen;
}

test('identity is stable, and the originals hold no proxies', () => {
  const raw = { child: {}, copy: null };
  const state = reactive(raw);
  state.copy = state.child;
  expect(reactive(raw)).toBe(state);
  expect(reactive(state)).toBe(state);
  expect(state.copy).toBe(state.child);
  expect(toRaw(state)).toBe(raw);
  expect(raw.copy).toBe(raw.child);
});

test('nothing is read until it is asked for', () => {
  let reads = 0;
  const state = reactive({
    branch: {
      get leaf() {
        return ++reads;
      },
    },
  });
  expect([typeof state.branch, reads]).toEqual(['object', 0]);
});

test.each<[string, any, (state) => unknown, (state) => unknown, unknown[]]>([
  ['a field', { a: { b: 1 } }, (s) => s.a.b, (s) => s.a.b++, [1, 2]],
  ['another field', { a: 1, b: 1 }, (s) => s.a, (s) => s.b++, [1]],
  ['the same value', { a: NaN }, (s) => s.a, (s) => (s.a = NaN), [NaN]],
  ['a new key', {}, (s) => s.a, (s) => (s.a = 1), [undefined, 1]],
  ['in', {}, (s) => 'a' in s, (s) => (s.a = undefined), [false, true]],
  ['keys after delete', { a: 1 }, (s) => Object.keys(s).length, (s) => delete s.a, [1, 0]],
  ['keys after a write', { a: 1 }, (s) => Object.keys(s).length, (s) => s.a++, [1]],
  [
    'a setter',
    {
      n: 1,
      set a(v) {
        this.n = v;
      },
    },
    (s) => s.n,
    (s) => (s.a = 2),
    [1, 2],
  ],
  ['length after push', [], (s) => s.length, (s) => s.push(1), [0, 1]],
  ['an index after push', [1], (s) => s[0], (s) => s.push(2), [1]],
  ['an index after a cut', [1, 2], (s) => s[1], (s) => (s.length = 1), [2, undefined]],
  ['an index before a splice', [1, 2], (s) => s[0], (s) => s.splice(1, 1), [1]],
  ['iteration', [2, 1], (s) => [...s].join(), (s) => s.sort(), ['2,1', '1,2']],
  ['a Map key', new Map([['a', 1]]), (s) => s.get('a'), (s) => s.set('a', 2), [1, 2]],
  ['another Map key', new Map(), (s) => s.has('a'), (s) => s.set('b', 2), [false]],
  ['a Map value', new Map([['a', { n: 1 }]]), (s) => [...s][0][1].n, (s) => s.forEach((v) => v.n++), [1, 2]],
  ['Map keys after a write', new Map([['a', 1]]), (s) => [...s.keys()].join(), (s) => s.set('a', 2), ['a']],
  ['Set size', new Set(), (s) => s.size, (s) => s.add(1).add(2).add(1), [0, 2]],
  ['a cleared Set', new Set([1]), (s) => s.has(1), (s) => s.clear(), [true, false]],
  ['a sealed object', Object.seal({ a: { n: 1 } }), (s) => s.a.n, (s) => s.a.n++, [1, 2]],
])('tracks exactly: %s', (_, initial, read, write, expected) => {
  const state = reactive(initial);
  expect(
    observe(
      () => read(state),
      () => write(state),
    ),
  ).toEqual(expected);
});

test('an absent key is still seen among thousands', () => {
  const set = reactive(new Set());
  for (let id = 0; id < 2000; id++) set.has(id);
  expect(
    observe(
      () => set.has('late'),
      () => set.add('late'),
    ),
  ).toEqual([false, true]);
});

test('searches find an item by its original and by its proxy', () => {
  const item = {};
  const { list, set } = reactive({ list: [1, reactive(item)], set: new Set([reactive(item)]) });
  for (const form of [item, reactive(item)])
    expect([list.indexOf(form), list.includes(form), set.has(form)]).toEqual([1, true, true]);
});

test('push inside an effect does not depend on length', () => {
  const list = reactive([]);
  watchEffect(() => list.push('a'));
  watchEffect(() => list.push('b'));
  flushSync();
  expect(toRaw(list)).toEqual(['a', 'b']);
});

test('a plain effect never sees an array half moved', () => {
  const list = reactive([1, 2, 3]);
  const seen = [];
  effect(() => void seen.push(list.join('')));
  list.shift();
  expect(seen).toEqual(['123', '23']);
});

test('dates, frozen objects, constants, signals and cycles work', () => {
  const raw: any = { date: new Date(0), frozen: Object.freeze({ inner: {} }), count: signal(1) };
  Object.defineProperty(raw, 'constant', { value: {} });
  raw.self = raw;
  const state = reactive(raw);
  for (const key of ['date', 'frozen', 'count', 'constant']) expect(state[key]).toBe(raw[key]);
  expect(state.self.self).toBe(state);
});

test('an instance keeps its identity and private members, and its fields are tracked', () => {
  class Counter {
    #step = 2;
    count = 0;
    add() {
      this.count += this.#step;
    }
  }
  const counter = new Counter();
  const state = reactive({ counter });
  expect(state.counter).toBe(counter);
  expect(
    observe(
      () => state.counter.count,
      () => counter.add(),
    ),
  ).toEqual([0, 2]);
});

test('an array agrees with a plain one under random edits', () => {
  const edit = fc.tuple(
    fc.constantFrom('push', 'pop', 'shift', 'unshift', 'splice', 'reverse', 'sort', 'fill'),
    fc.array(fc.nat(4), { maxLength: 3 }),
  );
  const views = [
    (list) => list.length,
    (list) => list[2],
    (list) => 2 in list,
    (list) => Object.keys(list).length,
    (list) => [...list].join(),
    (list) => list.map(String).join(),
    (list) => list.indexOf(3),
  ];
  const property = fc.property(fc.array(edit, { size: 'medium' }), (edits) => {
    const plain = [];
    const list = reactive([]);
    const derived = views.map((view) => computed(() => view(list)));
    for (const [method, args] of edits) {
      for (const target of [plain, list]) target[method](...(method === 'sort' ? [] : args));
      expect(derived.map(({ value }) => value)).toEqual(views.map((view) => view(plain)));
    }
  });
  fc.assert(property, { seed: 2017 });
});

test('copies and heirs of a reactive object are objects of their own, and show no bookkeeping', () => {
  const raw = { n: 1 };
  const state = reactive(raw);
  for (const other of [{ ...state }, { ...raw }, Object.create(raw), structuredClone(raw)]) {
    expect(toRaw(reactive(other))).toBe(other);
  }
  expect([Reflect.ownKeys(state), JSON.stringify(raw)]).toEqual([['n'], '{"n":1}']);
  expect(Object.keys(Object.freeze(state))).toEqual(['n']);
  expect(toRaw(state)).toBe(raw);
});

test("another origin's window can be held", () => {
  const foreign = new Proxy(
    {},
    {
      get: (_, key) => {
        if (key !== Symbol.toStringTag) throw new Error('SecurityError');
        return 'Window';
      },
    },
  );
  const state = reactive({ source: null });
  state.source = foreign;
  expect(state.source === foreign).toBe(true);
});

test('mutators take originals in and give proxies out', () => {
  const list = reactive([{}, {}]);
  const [first, second] = list;
  expect(list.reverse()).toBe(list);
  expect(list.splice(0, 1, first)[0]).toBe(second);
  expect(toRaw(list)[0]).toBe(toRaw(first));
  expect(list.shift()).toBe(first);
});

test.each([
  // eslint-disable-next-line no-prototype-builtins
  ['hasOwnProperty', (object, key) => object.hasOwnProperty(key)],
  ['Object.hasOwn', Object.hasOwn],
  ['propertyIsEnumerable', (object, key) => Object.prototype.propertyIsEnumerable.call(object, key)],
  ['getOwnPropertyDescriptor', (object, key) => !!Object.getOwnPropertyDescriptor(object, key)],
])('%s follows a key that comes and goes', (_, has) => {
  for (const [object, key] of [
    [reactive({}), 'mail'],
    [reactive([]), 0],
  ] as any) {
    const present = computed(() => has(object, key));
    const seen = [present.value];
    object[key] = 'x';
    seen.push(present.value);
    delete object[key];
    expect([...seen, present.value]).toEqual([false, true, false]);
  }
});

test('a writer does not depend on the keys, and a redefinition is seen', () => {
  const state: any = reactive({
    get a() {
      return 1;
    },
  });
  let runs = 0;
  const stop = effect(() => void (state.written = ++runs));
  const shown = computed(() => `${Object.keys(state)} ${state.a}`);
  expect(shown.value).toBe('a,written 1');
  Object.defineProperty(state, 'a', { get: () => 2 });
  expect(shown.value).toBe('a,written 2');
  Object.defineProperty(state, 'a', { enumerable: false });
  state.other = 1;
  stop();
  expect([shown.value, runs]).toEqual(['written,other 2', 1]);
});
