import { beforeEach, describe, expect, it, vi } from 'vitest';
import { connectPlayer, defineSettings, type HostStorage } from '../index';
import { catchErrors, catchWarnings, connect, fail, useFakeTime } from '../test-support/setup';
import { Device } from './test-support/device';
import firstRelease from './test-support/version-1.json';

const TODAY = Date.UTC(2027, 0, 1);
const offline = () => fail('offline');
const settings = defineSettings({ apiKey: { type: 'secret' } });
let errors: string[];
let warnings: string[];

beforeEach(() => {
  useFakeTime();
  vi.setSystemTime(TODAY);
  errors = catchErrors();
  warnings = catchWarnings();
});

/** One page load on Yodeck. Gives what it showed in the end. */
async function boot(load: () => unknown, { key = 'news', token = '', apiKey = '' } = {}) {
  const player = connectPlayer({ settings });
  const { data } = player.resource(load, { key });
  (window as any).init_widget({ apiKey, player_params: { auth_token: token } });
  await vi.advanceTimersByTimeAsync(12_000);
  player.dispose();
  return data.value as any;
}

describe('what the first release stored', () => {
  it.each([
    ['localStorage', '', 'none'],
    ['yodeckApi', 'token', 'none'],
    ['localStorageAfterRefusal', 'token', 'down'],
  ])('opens whole from %s', async (place, token, fault) => {
    const device = new Device();
    device.faults.api = fault;
    const store = place === 'yodeckApi' ? device.apiOf(token) : device.local;
    for (const [name, text] of Object.entries<string>(firstRelease[place])) store.set(name, text);
    for (const [key, value] of Object.entries(firstRelease.values)) {
      expect(await boot(offline, { key, token })).toEqual(value);
    }
    expect(Object.fromEntries(store)).toEqual(firstRelease[place]);
  });

  it('is what this release stores', async () => {
    const device = new Device();
    for (const [key, value] of Object.entries(firstRelease.values)) {
      vi.setSystemTime(JSON.parse(firstRelease.localStorage[`vitrine.${key}`]).time);
      await boot(() => value, { key });
    }
    expect(Object.fromEntries(device.local)).toEqual(firstRelease.localStorage);
  });
});

describe('large values', () => {
  it('go to IndexedDB, and each size replaces the one before', async () => {
    const device = new Device();
    for (const size of [10, 1e6, 6e6, 20]) {
      await boot(() => 'x'.repeat(size));
      expect((await boot(offline)).length).toBe(size);
      expect([device.local.size, device.database.size]).toEqual(size > 100 ? [0, 1] : [1, 0]);
    }
    expect([errors, warnings]).toEqual([[], []]);
  });

  it('stay within their budget, and the oldest leave', async () => {
    const device = new Device();
    for (let day = 1; day <= 6; day++) await boot(() => 'x'.repeat(12e6), { key: `day ${day}` });
    expect([...device.database.keys()]).toEqual([3, 4, 5, 6].map((day) => `vitrine.day ${day}`));
  });

  it("without IndexedDB, take the place of Vitrine's oldest unused values, and of nobody else's", async () => {
    const device = new Device({ hasDatabase: false });
    const others = { 'vitrine.theme': 'dark', cart: '{"version":1,"time":1,"data":[]}' };
    for (const [name, text] of Object.entries(others)) device.local.set(name, text);
    await boot(() => 'in use', { key: 'logo' });
    connect({ host: { connect: (emit) => emit('init') } }).resource(offline, { key: 'logo' });
    for (let day = 1; day <= 30; day++) await boot(() => `${day} `.padEnd(2e5), { key: `day ${day}` });
    const kept = async (key) => (await boot(offline, { key }))?.trim();
    expect([await kept('day 30'), await kept('day 7'), await kept('day 6')]).toEqual(['30', '7', undefined]);
    expect(await kept('logo')).toBe('in use');
    expect(Object.fromEntries(device.local)).toMatchObject(others);
    expect(errors).toEqual([]);
  });

  it('that fit nowhere are reported, and cost no other value its place', async () => {
    const device = new Device();
    await boot(() => 'small', { key: 'other' });
    device.faults.database = 'full';
    await boot(() => 'x'.repeat(1e6));
    await boot(() => 'x'.repeat(6e6));
    expect(errors).toEqual([expect.stringMatching(/"news": the value could not be stored .*QuotaExceeded/)]);
    expect([(await boot(offline)).length, await boot(offline, { key: 'other' })]).toEqual([1e6, 'small']);
  });
});

describe("the player's storage and the browser's", () => {
  const faults = ['none', 'down', 'silent', 'full'];
  const histories = faults.flatMap((first) =>
    faults.flatMap((second) => faults.map((third) => [first, second, third])),
  );

  it.each([TODAY + 1e6, 0])(
    'give the newest value whatever fails when, with the clock at %i',
    async (time) => {
      for (const history of histories) {
        const device = new Device({ hasDatabase: false });
        const loads = [() => 'old', () => 'new', offline];
        let shown;
        for (const [index, fault] of history.entries()) {
          vi.setSystemTime(index ? time : TODAY);
          device.faults.api = fault;
          shown = await boot(loads[index], { token: 'ours' });
          await boot(() => 'theirs', { token: 'theirs' });
        }
        expect([history, shown]).toEqual([history, 'new']);
      }
      expect(errors).toEqual([]);
    },
  );

  it.each(['none', 'down'])(
    "never give another instance's value, when the API's fault is %s",
    async (fault) => {
      const device = new Device();
      device.faults.api = 'down';
      await boot(() => 'theirs', { token: 'theirs' });
      device.faults.api = fault;
      expect(await boot(offline, { token: 'ours' })).toBeUndefined();
      expect(warnings.join()).toContain("the player's storage did not take the value");
    },
  );

  it('take no value from the first release for ours, once the API says that we have none', async () => {
    new Device().local.set('vitrine.trains', firstRelease.localStorageAfterRefusal['vitrine.trains']);
    expect(await boot(offline, { key: 'trains', token: 'ours' })).toBeUndefined();
  });

  it('bring the one that is behind up to date', async () => {
    const device = new Device();
    device.apiOf('ours').set('/storage/vitrine.news', '{"version":1,"time":5,"data":"kept"}');
    await boot(offline, { token: 'ours' });
    device.faults.api = 'down';
    expect(await boot(offline, { token: 'ours' })).toBe('kept');
  });

  it("do not let a slow answer from before a new config bring back that config's value", async () => {
    new Device();
    const stored = new Map();
    const getItem = (key) =>
      new Promise<string>((resolve) => setTimeout(() => resolve(stored.get(key)), 3000));
    const storage = { getItem, setItem: (key, text) => stored.set(key, text), instanceId: 'ours' };
    let emit;
    const player = connect({ host: { connect: (given) => void (emit = given), storage: () => storage } });
    player.resource(() => player.config.value.edition, { key: 'news' });
    for (const edition of ['old', 'new']) {
      emit('init', { edition });
      await vi.advanceTimersByTimeAsync(1000);
    }
    await vi.advanceTimersByTimeAsync(1500);
    expect(JSON.parse(stored.get('vitrine.news')).data).toBe('new');
  });

  it('drop the keys that are long out of use from the API', async () => {
    const device = new Device();
    for (let day = 1; day <= 40; day++) await boot(() => day, { key: `${day}`, token: 'ours' });
    expect([...device.apiOf('ours').keys()]).toEqual(
      Array.from({ length: 32 }, (_, index) => `/storage/vitrine.${index + 9}`),
    );
  });

  it("keep apart two instances of a host that names neither, and still cover each one's outages", async () => {
    new Device();
    let isDown = false;
    const createStorage = (stored = new Map()): HostStorage => ({
      getItem: (key) => (isDown ? fail('down') : (stored.get(key) ?? null)),
      setItem: (key, text) => (isDown ? fail('down') : stored.set(key, text)),
    });
    const [ours, theirs] = [createStorage(), createStorage()];
    const open = async (storage, load, down = false) => {
      isDown = down;
      const player = connect({ host: { connect: (emit) => emit('init'), storage: () => storage } });
      const { data } = player.resource(load, { key: 'news' });
      await vi.advanceTimersByTimeAsync(1000);
      return data.value;
    };
    await open(theirs, () => 'theirs');
    expect(await open(ours, offline)).toBeUndefined();
    await open(ours, () => 'first');
    expect(await open(ours, offline, true)).toBe('first');
    await open(ours, () => 'second', true);
    expect(await open(ours, offline)).toBe('second');
  });
});

describe('a secret', () => {
  it('is in no store, in a key or in the data, and both still come back', async () => {
    const device = new Device();
    const apiKey = 'p@ss "wörd"+1';
    const address = `https://example.com/?key=${encodeURIComponent(apiKey)}`;
    const options = { key: address, token: 'token-5ecret', apiKey };
    for (const padding of ['', ' '.repeat(2e5)]) {
      const data = { address, echo: { [apiKey]: 'token-5ecret' }, padding };
      await boot(() => data, options);
      const stored = JSON.stringify([...device.local, ...device.database, ...device.apiOf(options.token)]);
      expect(stored).not.toMatch(/p(@|%40|%2540)ss|5ecret/);
      expect(await boot(offline, options)).toEqual(data);
    }
    const other = { ...options, apiKey: 'another', key: 'https://example.com/?key=another' };
    expect(await boot(offline, other)).toBeUndefined();
  });
});
