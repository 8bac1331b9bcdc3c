import { defineSettings } from '@vitrine/player-bridge';

export const settings = defineSettings({
  title: { type: 'text', default: 'Greenhouse' },
  unit: { type: 'text', default: '°C' },
  source: {
    type: 'url',
    label: 'Data address',
    help: 'JSON. Not needed where a dashboard gives the data.',
  },
  decimals: { type: 'number', default: 1, min: 0, max: 6, step: 1 },
  showLimit: { type: 'boolean', default: true },
  limit: { type: 'number', default: 28 },
  accent: { type: 'color', default: '#4fd1b5' },
  locale: { type: 'locale', help: 'For numbers and times, such as en-GB.' },
  timeZone: { type: 'timeZone' },
  diagnostics: { type: 'boolean', help: 'Shows why the screen is wrong.' },
});

export type Settings = typeof settings.defaults;
