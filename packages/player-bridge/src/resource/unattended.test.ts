import { effect, signal } from '@vitrine/reactivity';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { defineSettings } from '../index';
import { catchWarnings, fail, simulate, useFakeTime } from '../test-support/setup';

const HOUR = 3_600_000;
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
const moveClock = (ms: number) => vi.setSystemTime(Date.now() + ms);

beforeEach(() => {
  useFakeTime();
  localStorage.clear();
});

describe('a resource on a device that sleeps', () => {
  async function play(load = vi.fn()) {
    const { player, simulator } = simulate();
    const resource = player.resource(load, { interval: HOUR });
    simulator.play();
    await pass();
    return { simulator, load, resource };
  }

  it('is stale at the next show, and loads at its start', async () => {
    const { simulator, load, resource } = await play();
    simulator.finish();
    moveClock(9 * HOUR);
    simulator.show();
    expect([resource.stale.value, load.mock.calls.length]).toEqual([true, 1]);
    simulator.start();
    await pass();
    expect([resource.stale.value, load.mock.calls.length]).toEqual([false, 2]);
  });

  it.each([9, -9])('loads once within a second if the clock moves by %i hours on screen', async (hours) => {
    const { load, resource } = await play();
    moveClock(hours * HOUR);
    await pass(5000);
    expect([load.mock.calls.length, resource.age.value]).toEqual([2, 4000]);
  });

  it('is not made younger by a clock that is set back a little', async () => {
    const { simulator, resource } = await play();
    simulator.finish();
    await pass(HOUR / 2);
    moveClock(-HOUR / 2);
    simulator.show();
    expect(resource.age.value).toBe(HOUR / 2);
  });

  it('tries again as soon as the network returns, or at the start after that', async () => {
    const { simulator, load } = await play(vi.fn(() => fail('offline')));
    await pass(130_000);
    load.mockClear();
    dispatchEvent(new Event('online'));
    expect(load).toHaveBeenCalledTimes(1);
    await pass();
    simulator.finish();
    dispatchEvent(new Event('online'));
    expect(load).toHaveBeenCalledTimes(1);
    simulator.play();
    expect(load).toHaveBeenCalledTimes(2);
  });

  it('lets a fresh value be when the network returns', async () => {
    const { load } = await play();
    dispatchEvent(new Event('online'));
    expect(load).toHaveBeenCalledTimes(1);
  });
});

describe('a key that reads a signal', () => {
  it("loads when its name changes, and is never seen beside another's value or error", async () => {
    const { player, simulator } = simulate();
    const stop = signal('pier');
    const load = vi.fn(async () => (stop.value === 'zoo' ? fail('closed') : stop.value.toLowerCase()));
    const seen: string[] = [];
    const { data, error } = player.resource(load, { key: () => stop.value.toLowerCase() });
    effect(() => void seen.push(`${stop.value} ${data.value}`));
    simulator.init();
    for (stop.value of ['pier', 'PIER', 'zoo', 'park']) {
      expect(error.value).toBeUndefined();
      await pass();
    }
    expect(load).toHaveBeenCalledTimes(3);
    expect(seen).toEqual([
      'pier undefined',
      'pier pier',
      'PIER pier',
      'zoo undefined',
      'park undefined',
      'park park',
    ]);
  });

  it('counts as a failed load if it throws, and recovers', async () => {
    catchWarnings();
    const { player, simulator } = simulate();
    const place = signal<any>(null);
    const { data, error } = player.resource(() => 'loaded', { key: () => place.value.id });
    simulator.init();
    await pass();
    expect(error.value).toBeInstanceOf(TypeError);
    place.value = { id: 'pier' };
    await pass();
    expect([data.value, error.value]).toEqual(['loaded', undefined]);
  });
});

describe('what would break only on the screen', () => {
  async function warningsOf(load: () => unknown, options: object = { key: 'news' }) {
    const warnings = catchWarnings();
    const settings = defineSettings({ apiKey: { type: 'secret' } });
    const { player, simulator } = simulate({ settings }, { config: { apiKey: 'hunter 2' } });
    player.resource(load, options);
    simulator.play();
    await pass(300_000);
    return warnings;
  }

  it.each([
    [[{ day: new Date(0) }], 'data[0].day is an instance of Date'],
    [{ photo: new Blob() }, 'data.photo is an instance of Blob'],
    [new Map(), 'data is an instance of Map'],
    [{ price: NaN }, 'data.price is NaN'],
    [{ format() {} }, 'data.format is a function'],
  ])('it is told once that $1', async (value, message) => {
    expect(await warningsOf(() => value)).toEqual([
      expect.stringContaining(`"news": ${message}, which JSON`),
    ]);
  });

  it('plain data is not, nor is a value that is never stored', async () => {
    expect(await warningsOf(() => ({ list: [1, null], none: undefined, bare: Object.create(null) }))).toEqual(
      [],
    );
    expect(await warningsOf(() => new Date(), {})).toEqual([]);
  });

  it.each([
    ['TypeError', () => (undefined as any).fetchedAt],
    ['SyntaxError', () => JSON.parse('<html>')],
  ])('a %s from a parser is told once', async (name, load) => {
    expect(await warningsOf(load)).toEqual([expect.stringMatching(`threw ${name}: .* not an outage`)]);
  });

  it('is told without its secret', async () => {
    const load = () => Promise.reject(new TypeError('Invalid URL ?a=hunter%202&b=hunter+2 hunter 2'));
    expect(await warningsOf(load)).toEqual([expect.stringContaining('?a=•••&b=••• •••.')]);
  });

  it.each([
    new TypeError('Failed to fetch'),
    new TypeError('NetworkError when attempting to fetch resource.'),
    new TypeError('Load failed'),
    new Error('Status 503'),
  ])('%s is an outage, and stays off the console', async (error) => {
    expect(await warningsOf(() => Promise.reject(error))).toEqual([]);
  });
});
