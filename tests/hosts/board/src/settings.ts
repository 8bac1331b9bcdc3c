import { defineSettings } from '@vitrine/player-bridge';

export const settings = defineSettings({
  title: { type: 'text', default: 'Fish & "chips" </script>' },
  name: { type: 'text', multiline: true, default: 'One\nTwo' },
  columns: { type: 'number', default: 2, min: 1, max: 4 },
  clock: { type: 'boolean', default: true },
  accent: { type: 'color', default: '#ffc857' },
  size: { type: 'select', options: [1, { value: 2, label: 'Large' }], default: 2 },
  photo: { type: 'image' },
  feed: { type: 'url', default: 'https://example.com/a?b=1&c=2' },
  key: { type: 'secret' },
  opens: { type: 'time', default: '09:30' },
  zone: { type: 'timeZone', default: 'Europe/Berlin' },
  locale: { type: 'locale', default: 'de-DE' },
  notes: { type: 'list', default: ['Soup', 'Pie'] },
  rows: {
    type: 'list',
    fields: { dish: { type: 'text' }, price: { type: 'number' } },
    default: [{ dish: 'Tea', price: 2 }],
  },
});
