import { describe, expect, it, vi } from 'vitest';
import { defineSettings, toYodeckForm } from '../index';
import { simulatePlayer } from '../testing';
import { catchWarnings, connect, simulate } from '../test-support/setup';

const settings = defineSettings({
  price: { type: 'number' },
  sizes: { type: 'list', item: { type: 'number' } },
  feed: { type: 'url' },
  apiKey: { type: 'secret' },
  opens: { type: 'time' },
  zone: { type: 'timeZone', default: 'Asia/Tokyo' },
  locale: { type: 'locale', default: 'ja' },
});
const cases = (table: Record<string, unknown[]>) =>
  Object.entries(table).flatMap(([name, rows]) => rows.map((row) => [name, row] as [string, any]));

describe('what operators type', () => {
  // prettier-ignore
  it.each(cases({
    price: [['4,50', 4.5], ['-0,125', -0.125], [',5', 0.5], ['1234,567', 1234.567], ['1.234,50', 1234.5],
      ['1,234.50', 1234.5], ['1,234,567', 1234567], ['1.234', 1.234]],
    sizes: [['1,5\n2,5', [1.5, 2.5]], [['1,5'], [1.5]]],
    feed: [[' https://example.com/a b?c=d '], ['HTTP://example.com'], ['wss://example.com/live'], ['/calls.json'],
      ['../feed'], ['menu.csv'], ['data/menu.csv?v=2'], ['data:text/csv,a'],
      ['example.com', 'https://example.com'], ['www.example.com/news.xml', 'https://www.example.com/news.xml'],
      ['bücher.example/rss', 'https://bücher.example/rss'], ['//example.com/a', 'https://example.com/a'],
      ['webcal://example.com/a.ics', 'https://example.com/a.ics'], ['192.0.2.5/a.json', 'http://192.0.2.5/a.json'],
      ['localhost:8080/feed', 'http://localhost:8080/feed'], ['till:81', 'http://till:81']],
    apiKey: [[' abc 123\n', 'abc 123'], [1234, '1234']],
    opens: [['9.30', '09:30'], ['9:30 pm', '21:30'], ['9:30\u202fP.M.', '21:30'], ['9am', '09:00'], ['12 am', '00:00'],
      ['12:15pm', '12:15'], ['9', '09:00'], [17, '17:00'], ['930', '09:30'], ['0930', '09:30'], ['9h30', '09:30'],
      ['9h', '09:00'], ['9,30 Uhr', '09:30'], ['21:30:00', '21:30'], ['24:00'], ['Noon', '12:00'], ['0:05', '00:05']],
    zone: [['europe/berlin', 'Europe/Berlin'], ['Berlin', 'Europe/Berlin'], ['new york', 'America/New_York'],
      ['America / Los Angeles', 'America/Los_Angeles'], ['São Paulo', 'America/Sao_Paulo'], ['Zürich', 'Europe/Zurich'],
      ['asia/kolkata', 'Asia/Kolkata'], ['africa/dar es salaam', 'Africa/Dar_es_Salaam'], ['utc', 'UTC'],
      ['us/eastern', 'US/Eastern'], ['Istanbul', 'Europe/Istanbul']],
    locale: [['de_DE', 'de-DE'], ['de_DE.UTF-8', 'de-DE'], ['EN-us', 'en-US'], ['fr'], ['en-UK', 'en-GB'],
      ['zh_hant_tw', 'zh-Hant-TW']],
  }))('%s: %j', (name, [given, expected = given.trim()]) => {
    const warnings = catchWarnings();
    expect([settings.read({ [name]: given })[name], warnings]).toEqual([expected, []]);
  });

  // prettier-ignore
  it.each(cases({
    price: ['1,234', '-12,500', '1,2,3', '1.23,4', '12,34.5', '4,50 €', '4,'],
    sizes: ['1,2'],
    feed: ['javascript:go()', 'data:text/html,<p>', 'not an address', 'feed', 'htp://example.com', 'https:/example.com',
      'https://', 'https://exa mple.com', 'http//example.com', 'C:\\menu.csv', 'me@example.com', 12, true],
    opens: ['25:00', '24:01', '9:60', '9.5', 9.3, '13 pm', '0 am', '9:30:15', 'soon', '9-17'],
    zone: ['Munich', 'BST', 'EST', 'UTC+2', '+02:00', 'Europe/Berlim'],
    locale: ['German', 'xx', 'de-', 'd'],
  }))('%s: %j is refused, with the fix', (name, given) => {
    const warnings = catchWarnings();
    expect(settings.read({ [name]: given })).toEqual(settings.defaults);
    expect(warnings).toEqual([expect.stringMatching(`"${name}": cannot use .* Pass .*(such as|one item)`)]);
  });

  it("a zone and a locale without a default are the device's, but not in the form", () => {
    const fields = { zone: { type: 'timeZone' }, locale: { type: 'locale' } } as const;
    const declaration = defineSettings({ ...fields, clocks: { type: 'list', fields, default: [{}] } });
    const { timeZone: zone, locale } = new Intl.DateTimeFormat().resolvedOptions();
    const blank = { zone: '', locale: '' };
    expect(declaration.defaults).toEqual({ zone, locale, clocks: [{ zone, locale }] });
    expect(toYodeckForm(declaration).data).toEqual({ ...blank, clocks: [blank] });
  });
});

describe('a secret', () => {
  const declaration = defineSettings({
    apiKey: { type: 'secret' },
    feed: { type: 'url' },
    logins: { type: 'list', fields: { user: { type: 'text' }, password: { type: 'secret' } } },
  });

  it('is in no warning', () => {
    const warnings = catchWarnings();
    const feed = `htp://example.com/${'x'.repeat(35)}?hunter2`;
    declaration.read({ apiKey: 'hunter2', feed, logins: '[{"password":"hunter3"' });
    declaration.read({ logins: ['ann:hunter4'] });
    expect(warnings).toHaveLength(3);
    expect(warnings.join()).not.toContain('hunt');
  });

  it.each(['its host', "the page's hooks"])('is in no timeline, through %s', (route) => {
    catchWarnings();
    const simulator = simulatePlayer();
    const player = connect({
      settings: declaration,
      host: route === 'its host' ? simulator.host : undefined,
    });
    const config = { apiKey: 'hunter2', feed: '/a?hunter2', logins: [{ password: 'abc' }], api_key: 'xyz' };
    simulator.init(JSON.stringify(config));
    simulator.dispose();
    expect(simulator.timeline.value[0].config).toEqual({
      apiKey: '•••',
      feed: '/a?•••',
      logins: '•••',
      api_key: '•••',
    });
    expect(player.settings.value.apiKey).toBe('hunter2');
  });

  it('is masked in the form, and cannot have a default', () => {
    expect(toYodeckForm(declaration).schema.apiKey.type).toBe('Password');
    for (const field of [
      { type: 'secret', default: 'hunter2' },
      { type: 'list', item: { type: 'secret' }, default: ['hunter2'] },
    ]) {
      expect(() => defineSettings({ key: field as any })).toThrow(
        /^(?!.*hunter2).*would put the secret in the bundle/,
      );
    }
  });
});

describe('a player tells, once and unasked,', () => {
  const declaration = defineSettings({
    title: { type: 'text', default: 'Today', required: true },
    feedUrl: { type: 'url', required: true },
    dark: { type: 'boolean', required: true },
    dishes: { type: 'list', fields: { name: { type: 'text', required: true } } },
  });
  const complete = { title: 'Lunch', feedUrl: '/feed', dark: false, dishes: [] };

  it.each<[string, unknown, RegExp[]]>([
    ['nothing of a good config', { feedUrl: '/feed', player_params: {}, screenly_color: 'red' }, []],
    ["nothing of a host's extras", { ...complete, duration: 30 }, []],
    ['a missing setting', { ...complete, feedUrl: ' ' }, [/"feedUrl": it is required/]],
    ['that no config came', undefined, [/"feedUrl": it is required/]],
    ['a missing part of a row', { ...complete, dishes: [{}] }, [/"dishes\[0\].name": it is required/]],
    [
      'a misspelling',
      { feedUrl: '/feed', titel: 'x' },
      [/"titel": there is no such .* Did you mean "title"\?/],
    ],
    ['another style of name', { feed_url: '/feed' }, [/Did you mean "feedUrl"/, /"feedUrl": it is required/]],
    ['an unknown name', { feedUrl: '/feed', heading: 'x' }, [/"heading": .* Use one of title, feedUrl,/]],
  ])('%s', async (_, config, expected) => {
    const warnings = catchWarnings();
    const { simulator } = simulate({ settings: declaration });
    expect(warnings).toEqual([]);
    simulator.init(config);
    simulator.init(structuredClone(config));
    expect(warnings).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });

  it('of a wrong value that nobody has read yet', async () => {
    const warnings = catchWarnings();
    simulate({ settings: declaration }).simulator.init({ ...complete, dark: 'maybe' });
    await vi.waitFor(() => expect(warnings).toEqual([expect.stringContaining('"dark": cannot use')]));
  });

  it('of a default that was read for good, also if the settings come after the start', async () => {
    const warnings = catchWarnings();
    const { player, simulator } = simulate({
      settings: defineSettings({ seconds: { type: 'number', default: 9 } }),
    });
    simulator.start();
    expect(structuredClone(player.settings.value)).toEqual({ seconds: 9 });
    simulator.init({ seconds: 2 });
    await vi.waitFor(() =>
      expect(warnings).toEqual([expect.stringContaining('"seconds": it was read once')]),
    );
  });
});
