import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defineSettings } from '../index';
import { catchWarnings, simulate } from '../test-support/setup';

const settings = defineSettings({
  title: { type: 'text', default: 'Menu' },
  count: { type: 'number', default: 3 },
  opacity: { type: 'number', default: 0.5, min: 0.1, max: 1, step: 0.1 },
  dark: { type: 'boolean', default: true },
  sound: { type: 'boolean' },
  accent: { type: 'color', default: '#123456' },
  layout: { type: 'select', options: ['grid', 'List', 'up', 'UP'] },
  speed: { type: 'select', default: 2, options: [{ value: 0, label: 'Still' }, 2] },
  logo: { type: 'image', default: 'logo.png' },
  lines: { type: 'list', default: ['Hello'] },
  sizes: { type: 'list', item: { type: 'number' } },
  dishes: { type: 'list', fields: { name: { type: 'text' }, price: { type: 'number', default: 1 } } },
});

describe('reading settings', () => {
  // prettier-ignore
  it.each([
    ['title', ' <b>Café</b> ', ' <b>Café</b> '], ['title', 0, '0'], ['title', ' ', ' '],
    ['count', '12', 12], ['count', ' 12 ', 12], ['count', '0', 0], ['count', 0, 0], ['count', '-.5', -0.5],
    ['count', '1e3', 1000], ['count', '\uFEFF12\r\n', 12], ['count', '  ', 3], ['opacity', '0.3', 0.3],
    ['sound', 'TRUE', true], ['sound', ' on ', true], ['sound', 1, true], ['sound', 'Yes', true],
    ['dark', '0', false], ['dark', 'False', false], ['dark', false, false], ['dark', 0, false],
    ['accent', ' #FFF ', '#FFF'], ['accent', 'ff8800', '#ff8800'], ['accent', 'teal', 'teal'],
    ['accent', 'rgba(0, 0, 0, 0.5)', 'rgba(0, 0, 0, 0.5)'],
    ['layout', ' list ', 'List'], ['layout', 'UP', 'UP'], ['speed', '0', 0],
    ['logo', ' media/ü 1.png ', 'media/ü 1.png'],
    ['lines', [], []], ['lines', [''], []], ['lines', '["a","b"]', ['a', 'b']], ['lines', 'a, b', ['a, b']],
    ['lines', 'a\r\n\r\n[new] b\r\n', ['a', '[new] b']], ['sizes', ['1', null, 0], [1, 0]], ['sizes', '4', [4]],
    ['dishes', '[{"name":"Soup","price":null,"extra":1}]', [{ name: 'Soup', price: 1 }]],
  ])('reads %s %j as %j', (name, given, expected) => {
    const warnings = catchWarnings();
    expect(settings.read({ [name]: given })).toEqual({ ...settings.defaults, [name]: expected });
    expect(warnings).toEqual([]);
  });

  // prettier-ignore
  it.each([
    ['count', '1,234'], ['count', '1 234'], ['count', '12px'], ['count', '0x10'], ['count', '1e999'],
    ['count', NaN], ['count', true], ['count', [1]], ['opacity', 2], ['opacity', 0], ['opacity', 0.25],
    ['dark', 'maybe'], ['dark', 2], ['title', {}], ['accent', '#12345'], ['accent', 'bluish'],
    ['accent', 'red; display: none'], ['layout', 'table'], ['layout', 'Up'], ['logo', 5],
    ['logo', ' Java\tScript:go()'], ['lines', {}], ['dishes', '[{'],
  ])('gives %s its default for %j, with a warning', (name, given) => {
    const warnings = catchWarnings();
    expect(settings.read({ [name]: given })).toEqual(settings.defaults);
    expect(warnings).toEqual([expect.stringContaining(`[vitrine] setting "${name}": cannot use`)]);
  });

  it('gives the defaults, in silence, for whatever is empty', () => {
    const warnings = catchWarnings();
    const all = (value) => Object.fromEntries(Object.keys(settings.fields).map((name) => [name, value]));
    for (const config of [undefined, null, '', {}, all(null), all(''), JSON.stringify(all(''))]) {
      expect(settings.read(config)).toEqual(settings.defaults);
    }
    expect(warnings).toEqual([]);
  });

  it('keeps the good part of a list, and says where the rest was', () => {
    const warnings = catchWarnings();
    const { sizes, dishes } = settings.read({
      sizes: [1, 'x'],
      dishes: ['x', { name: 'Pie', price: '4,500' }],
    });
    expect([sizes, dishes]).toEqual([[1], [{ name: 'Pie', price: 1 }]]);
    expect(warnings.map((text) => text.split('"')[1])).toEqual(['sizes[1]', 'dishes[0]', 'dishes[1].price']);
  });

  it('never throws, and reads its own result unchanged', () => {
    catchWarnings();
    const config = fc.dictionary(
      fc.constantFrom(...Object.keys(settings.fields)),
      fc.jsonValue({ maxDepth: 2 }),
    );
    const property = fc.property(config, (given) => {
      const values = settings.read(given);
      expect(settings.read(JSON.stringify(values))).toEqual(values);
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });

  it('shares no list between reads, inherits nothing, and quotes no object', () => {
    const warnings = catchWarnings();
    settings.read().lines.push('changed');
    expect(settings.read().lines).toEqual(['Hello']);
    const odd = defineSettings({ valueOf: { type: 'text' }, player_params: { type: 'text' } });
    expect(odd.read({ player_params: { auth_token: 'secret' } })).toEqual({ valueOf: '', player_params: '' });
    expect(warnings).toEqual([expect.stringContaining('"player_params": cannot use an object,')]);
  });

  it("is a player's settings signal, with defaults before init", () => {
    const { player, simulator } = simulate({ settings });
    const counts: number[] = [];
    player.settings.subscribe(({ count }) => counts.push(count));
    simulator.init('{"count":"8"}');
    expect([counts, player.config.value]).toEqual([[3, 8], { count: '8' }]);
  });
});

describe('a declaration', () => {
  it('is complete, plain data', () => {
    const { fields } = defineSettings({
      refreshSeconds: { type: 'number', min: 5 },
      feedURL: { type: 'text', help: 'RSS' },
      side_bar: { type: 'select', options: ['left'] },
      tint: { type: 'color', label: 'Hue' },
      lines: { type: 'list' },
    });
    expect(JSON.parse(JSON.stringify(fields))).toEqual({
      refreshSeconds: { type: 'number', min: 5, label: 'Refresh seconds', default: 5 },
      feedURL: { type: 'text', help: 'RSS', label: 'Feed URL', default: '' },
      side_bar: {
        type: 'select',
        label: 'Side bar',
        default: 'left',
        options: [{ value: 'left', label: 'left' }],
      },
      tint: { type: 'color', label: 'Hue', default: '#000000' },
      lines: {
        type: 'list',
        label: 'Lines',
        default: [],
        item: { type: 'text', label: 'Item', default: '' },
      },
    });
  });

  it.each([
    [{ type: 'colour' }, /"a": "colour" is not a type.* color,/],
    [null, /"a": undefined is not a type/],
    [{ type: 'select', options: [] }, /no options/],
    [{ type: 'select', options: [1, '1'] }, /"1" cannot be an option/],
    [{ type: 'select', options: ['x'], default: 'y' }, /"y" cannot be the default. Pass one of "x"/],
    [{ type: 'number', default: 9, max: 5 }, /9 cannot be the default.*at most 5/],
    [{ type: 'number', min: 9, max: 5 }, /no number fits/],
    [{ type: 'list', item: { type: 'list' } }, /"a.item": a list cannot be inside a list/],
    [{ type: 'list', item: { type: 'text' }, fields: {} }, /both item and fields/],
    [{ type: 'list', fields: { b: { type: 'number' } }, default: [{ b: 'x' }] }, /"a\[0\].b": "x" cannot/],
  ])('refuses %j', (field: any, message) => {
    expect(() => defineSettings({ a: field })).toThrow(message);
  });
});
