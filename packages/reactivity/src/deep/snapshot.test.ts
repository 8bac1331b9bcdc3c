import { expect, test } from 'vitest';
import { computed, flushSync, reactive, signal, snapshot, toRaw, watchEffect } from '../index';

test('data in which proxies have ended up can be cloned', () => {
  const state = reactive({ rows: [{ id: 1 }, { id: 2 }], picked: {} });
  state.rows = state.rows.filter(({ id }) => id > 1);
  state.picked = { row: state.rows[0] };
  expect(() => structuredClone(toRaw(state))).toThrow();
  const copy: any = structuredClone(snapshot(state));
  expect(copy).toEqual({ rows: [{ id: 2 }], picked: { row: { id: 2 } } });
  expect(copy.picked.row).toBe(copy.rows[0]);
});

test('collections, dates, instances, signals, cycles and odd keys are copied, and the copy is its own', () => {
  class Price {
    amount = 2;
  }
  const row = reactive({ id: 1 });
  const bytes = new Uint8Array(1);
  const state: any = reactive({
    map: new Map([[row, [row]]]),
    set: new Set([row]),
    frozen: Object.freeze([row]),
    at: new Date(5),
    price: new Price(),
    count: computed(() => signal(3)),
    odd: JSON.parse('{"__proto__":1}'),
    bytes,
  });
  state.self = state;
  const copy = snapshot(state);
  row.id = 2;
  state.at.setTime(6);
  const { self, odd, ...rest } = structuredClone(copy);
  expect(rest).toEqual({
    map: new Map([[{ id: 1 }, [{ id: 1 }]]]),
    set: new Set([{ id: 1 }]),
    frozen: [{ id: 1 }],
    at: new Date(5),
    price: { amount: 2 },
    count: 3,
    bytes,
  });
  expect([self.self === self, Object.entries(odd), snapshot(null)]).toEqual([true, [['__proto__', 1]], null]);
});

test('a chain of any length is copied', () => {
  let chain = {};
  for (let count = 0; count < 50_000; count++) chain = { next: chain };
  let length = 0;
  for (let link: any = snapshot(chain); link.next; link = link.next) length++;
  expect(length).toBe(50_000);
});

test('a watcher depends on all that it copies', () => {
  const state = reactive({ rows: [{ id: 1 }] });
  const seen: unknown[] = [];
  const stop = watchEffect(() => void seen.push(snapshot(state).rows[0].id));
  state.rows[0].id = 2;
  flushSync();
  stop();
  expect(seen).toEqual([1, 2]);
});
