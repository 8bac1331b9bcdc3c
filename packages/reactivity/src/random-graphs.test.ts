import fc from 'fast-check';
import { expect, test } from 'vitest';
import { computed, flushSync, signal, watch, watchEffect } from './index';
import { collectErrors } from './test-support/errors';

collectErrors();

const SOURCES = 4;
const picks = fc.tuple(fc.nat(), fc.nat(), fc.nat());
const step = fc.oneof(
  { weight: 6, arbitrary: fc.record({ write: fc.nat(SOURCES - 1), value: fc.nat(4) }) },
  { weight: 4, arbitrary: fc.constant({ flush: true }) },
  { weight: 1, arbitrary: fc.record({ stop: fc.nat() }) },
);

/** Which nodes it reads depends on the value of the first. */
function formula([test, even, odd], count, read) {
  const condition = read(test % count);
  return (condition + read((condition % 2 ? odd : even) % count)) % 3;
}

test('random graphs behave as a model that recomputes everything', () => {
  const graphs = [
    fc.array(picks, { maxLength: 8 }),
    fc.array(picks, { minLength: 1, maxLength: 6 }),
  ] as const;
  const property = fc.property(
    ...graphs,
    fc.array(step, { maxLength: 60, size: 'max' }),
    (derived, readers, steps: any[]) => {
      const values = Array(SOURCES).fill(0);
      const model = (index) =>
        index < SOURCES ? values[index] : formula(derived[index - SOURCES], index, model);
      const nodes: any[] = values.map((value) => signal(value));
      const real = (index) => nodes[index].value;
      for (const pick of derived) {
        const count = nodes.length;
        nodes.push(computed(() => formula(pick, count, real)));
      }

      const watchers = readers.map((pick) => {
        const watcher: any = { runs: 0, changes: [], due: false, value: formula(pick, nodes.length, model) };
        const stopEffect = watchEffect(() => {
          watcher.runs++;
          watcher.saw = new Map();
          formula(pick, nodes.length, (index) => watcher.saw.set(index, real(index)).get(index));
        });
        const stopWatch = watch(
          () => formula(pick, nodes.length, real),
          (...pair) => watcher.changes.push(pair),
        );
        return Object.assign(watcher, { pick, runs: 0, stop: () => [stopEffect(), stopWatch()] });
      });
      const isStale = ({ saw }) => [...saw].some(([index, value]) => model(index) !== value);

      for (const { write, value, stop, flush } of [...steps, { flush: true }]) {
        if (write !== undefined) {
          nodes[write].value = values[write] = value;
          for (const watcher of watchers) watcher.due ||= isStale(watcher);
        } else if (stop !== undefined) {
          watchers[stop % watchers.length].stop();
          watchers[stop % watchers.length].stopped = true;
        }
        expect(watchers.map(({ runs }) => runs)).toEqual(watchers.map(() => 0));
        if (!flush) continue;
        flushSync();
        for (const watcher of watchers) {
          const now = formula(watcher.pick, nodes.length, model);
          expect(watcher.runs).toBe(watcher.due && !watcher.stopped ? 1 : 0);
          expect(watcher.changes).toEqual(
            now === watcher.value || watcher.stopped ? [] : [[now, watcher.value]],
          );
          if (!watcher.stopped) expect(isStale(watcher)).toBe(false);
          Object.assign(watcher, { runs: 0, changes: [], due: false, value: now });
        }
      }
    },
  );
  fc.assert(property, { seed: 2017, numRuns: 300 });
});
