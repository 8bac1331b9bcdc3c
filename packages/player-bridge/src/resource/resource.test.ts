import { createScope, effect } from '@vitrine/reactivity';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { fail, simulate, useFakeTime } from '../test-support/setup';

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

beforeEach(useFakeTime);

/** A loader whose answers the test gives by hand. */
function manualLoader() {
  const calls: any[] = [];
  const load = ({ signal }) => new Promise((resolve, reject) => calls.push({ resolve, reject, signal }));
  return { calls, load };
}

describe('a resource', () => {
  it('loads during preload, with the settings known, and refreshes only while playing', async () => {
    const { player, simulator } = simulate({}, { config: { stop: 'Pier' } });
    let loads = 0;
    const { data } = player.resource(() => `${player.settings.value.stop} ${++loads}`, { interval: 1000 });
    await pass(5000);
    expect(loads).toBe(0);
    simulator.init();
    await pass(5000);
    expect(data.value).toBe('Pier 1');
    simulator.play();
    await pass(2500);
    expect(data.value).toBe('Pier 4');
    simulator.finish();
    await pass(60_000);
    expect([loads, vi.getTimerCount()]).toEqual([4, 0]);
  });

  it('does not load again for a showing that comes before it is due', async () => {
    const { player, simulator } = simulate();
    const load = vi.fn();
    player.resource(load);
    for (let showing = 0; showing < 7; showing++) {
      expect(load).toHaveBeenCalledTimes(showing ? 1 : 0);
      simulator.play();
      await pass(1000);
      simulator.finish();
      await pass(9000);
    }
    expect(load).toHaveBeenCalledTimes(2);
  });

  it('keeps its value through failures, backs off to a minute, and recovers', async () => {
    const { player, simulator } = simulate();
    const times: number[] = [];
    let online = true;
    const load = () => (times.push(performance.now() / 1000), online ? 'value' : fail('offline'));
    const { data, error } = player.resource(load, { interval: 10_000 });
    simulator.play();
    await pass();
    online = false;
    await pass(200_000);
    expect([data.value, error.value]).toEqual(['value', new Error('offline')]);
    online = true;
    await pass(55_000);
    expect(error.value).toBeUndefined();
    online = false;
    await pass(10_000);
    expect(times).toEqual([0, 10, 12, 16, 24, 40, 72, 132, 192, 252, 262, 264]);
  });

  it('times out, and ignores the late answer', async () => {
    const { player, simulator } = simulate();
    const { calls, load } = manualLoader();
    const { data, error } = player.resource(load, { timeout: 500 });
    simulator.play();
    await pass(500);
    expect(String(error.value)).toContain('no answer in 500 ms');
    calls[0].resolve('late');
    await pass(2000);
    expect([data.value, calls.length, calls[0].signal.aborted]).toEqual([undefined, 2, true]);
  });

  it.each(['resolve', 'reject'])('ignores a load that refresh replaced, if it then %ss', async (outcome) => {
    const { player, simulator } = simulate();
    const { calls, load } = manualLoader();
    const { data, error, refresh } = player.resource(load);
    refresh();
    simulator.init();
    refresh();
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    calls[1].resolve('new');
    await pass();
    calls[0][outcome]('old');
    await pass();
    expect([data.value, error.value]).toEqual(['new', undefined]);
  });

  it('loads again for a new config, and can be refreshed from an effect', () => {
    const { player, simulator } = simulate();
    const load = vi.fn();
    const resource = player.resource(load);
    simulator.init({ stop: 'Pier' });
    simulator.init({ stop: 'Park' });
    effect(() => resource.refresh())();
    expect(load).toHaveBeenCalledTimes(3);
  });

  it('ages while playing, catches up at start, and turns stale', async () => {
    const { player, simulator } = simulate();
    const { age, stale } = player.resource(() => 1, { interval: Infinity, staleAfter: 5000 });
    expect([age.value, stale.value]).toEqual([undefined, false]);
    simulator.play();
    await pass(3000);
    expect([age.value, stale.value]).toEqual([3000, false]);
    simulator.finish();
    await pass(3000);
    simulator.play();
    expect([age.value, stale.value]).toEqual([6000, true]);
  });

  it.each(['scope', 'resource', 'player'])('leaves nothing when its %s ends during a load', async (owner) => {
    const { player, simulator } = simulate();
    const { calls, load } = manualLoader();
    const scope = createScope();
    const resource = scope.run(() => player.resource(load));
    simulator.play();
    ({ scope, resource, player })[owner]!.dispose();
    expect([vi.getTimerCount(), calls[0].signal.aborted]).toEqual([0, true]);
    calls[0].resolve('late');
    resource.refresh();
    await pass(120_000);
    expect([resource.data.value, calls.length]).toEqual([undefined, 1]);
  });

  it('works without AbortController', async () => {
    vi.stubGlobal('AbortController', undefined);
    onTestFinished(() => void vi.unstubAllGlobals());
    const { player, simulator } = simulate();
    const { data } = player.resource(({ signal }) => typeof signal);
    simulator.init();
    await pass();
    expect(data.value).toBe('undefined');
  });

  it.each(['interval', 'timeout', 'staleAfter'])('refuses a wrong %s', (option) => {
    expect(() => simulate().player.resource(() => 1, { [option]: -5 })).toThrow(/-5 is not a duration/);
  });
});
