import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import type { HostStorage, ResourceOptions } from '../index';
import { catchErrors, catchWarnings, connect, fail, useFakeTime } from '../test-support/setup';

const offline = () => fail('offline');

beforeEach(() => {
  useFakeTime();
  vi.setSystemTime(1_000_000);
  localStorage.clear();
});
afterEach(() => void vi.restoreAllMocks());

/** One page load, up to the end of its preload. */
async function open(
  load: () => unknown,
  options: ResourceOptions = { key: 'trains' },
  storage?: HostStorage,
) {
  const player = connect({ host: { connect: (emit) => emit('init'), storage: () => storage } });
  const resource = player.resource(load, options);
  await vi.advanceTimersByTimeAsync(0);
  return resource;
}

describe("a resource's last good value", () => {
  it('is stored in version 1 of the format', async () => {
    await open(() => ['Zürich']);
    expect({ ...localStorage }).toEqual({
      'vitrine.trains': '{"version":1,"time":1000000,"data":["Zürich"]}',
    });
  });

  it.each([[['a']], [0], [''], [null], [false]])('comes back offline as %j, with its age', async (value) => {
    await open(() => value);
    vi.setSystemTime(1_500_000);
    const { data, age, stale, error } = await open(offline);
    expect([data.value, age.value, stale.value]).toEqual([value, 500_000, true]);
    expect(error.value).toEqual(new Error('offline'));
  });

  it('is stale if the clock has been set far back', async () => {
    await open(() => 1);
    vi.setSystemTime(0);
    expect((await open(offline)).stale.value).toBe(true);
  });

  it('is kept for each key, and not at all without one', async () => {
    await open(() => 'none', {});
    await open(() => 'pier', { key: () => 'pier' });
    expect(Object.keys(localStorage)).toEqual(['vitrine.pier']);
    expect((await open(offline, { key: 'park' })).data.value).toBeUndefined();
  });

  it('follows its key, and never passes for that of another', async () => {
    await open(() => 'pier');
    await open(() => 'park', { key: 'park' });
    let key = 'trains';
    const { data, refresh } = await open(offline, { key: () => key });
    const seen = [data.value];
    for (key of ['zoo', 'park', 'park']) {
      refresh();
      await vi.advanceTimersByTimeAsync(0);
      seen.push(data.value);
    }
    expect(seen).toEqual(['pier', undefined, 'park', 'park']);
  });

  it('is not taken from a slow answer for an earlier key', async () => {
    const answers: any[] = [];
    const storage = { getItem: () => new Promise<string>((resolve) => answers.push(resolve)), setItem() {} };
    let key = 'pier';
    const { data, refresh } = await open(offline, { key: () => key }, storage);
    key = 'park';
    refresh();
    answers[0]('{"version":1,"time":1,"data":"pier"}');
    await vi.advanceTimersByTimeAsync(0);
    expect(data.value).toBeUndefined();
  });

  it.each(['', '{', 'null', '7', '{"version":2,"time":1,"data":1}', '{"version":1,"time":"x","data":1}'])(
    'is not taken from %j, which the next good value replaces',
    async (text) => {
      localStorage.setItem('vitrine.trains', text);
      expect((await open(offline)).data.value).toBeUndefined();
      await open(() => 'good');
      expect((await open(offline)).data.value).toBe('good');
    },
  );

  it.each([
    ['full', () => vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => fail('quota'))],
    ['blocked', () => vi.spyOn(globalThis, 'localStorage', 'get').mockImplementation(() => fail('denied'))],
  ])('is still shown when storage is %s, and reported once', async (_, breakStorage) => {
    catchWarnings();
    const errors = catchErrors();
    const spy = breakStorage();
    const { data, error, refresh } = await open(() => 'good');
    refresh();
    await vi.advanceTimersByTimeAsync(0);
    expect(spy).toHaveBeenCalled();
    expect([data.value, error.value, errors]).toEqual([
      'good',
      undefined,
      [expect.stringMatching(/"trains": the value could not be stored/)],
    ]);
  });

  it('is still shown when it cannot be JSON', async () => {
    const errors = catchErrors();
    const cycle: any = {};
    cycle.self = cycle;
    expect((await open(() => cycle)).data.value).toBe(cycle);
    expect(errors).toEqual([expect.stringContaining('cannot be JSON')]);
  });

  it('does not replace a fresh value when storage is slower than the load', async () => {
    let answer;
    const storage = { getItem: () => new Promise<string>((resolve) => (answer = resolve)), setItem() {} };
    const { data } = await open(() => 'fresh', { key: 'trains' }, storage);
    answer('{"version":1,"time":1,"data":"old"}');
    await vi.advanceTimersByTimeAsync(0);
    expect(data.value).toBe('fresh');
  });

  it("goes to localStorage when the host's storage fails", async () => {
    catchWarnings();
    const storage = { getItem: async () => fail('down'), setItem: async () => fail('down') };
    await open(() => 'good', { key: 'trains' }, storage);
    expect((await open(offline, { key: 'trains' }, storage)).data.value).toBe('good');
  });
});
