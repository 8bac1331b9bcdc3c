import { defineSettings } from '@vitrine/player-bridge';

export const settings = defineSettings({
  harbour: { type: 'text', default: 'Port Averlin' },
  rows: { type: 'number', default: 6, min: 1, max: 8, step: 1 },
  clock: {
    type: 'select',
    options: [
      { value: 24, label: '24 hours' },
      { value: 12, label: '12 hours' },
    ],
  },
  timeZone: { type: 'timeZone' },
  apiKey: {
    type: 'secret',
    label: 'API key',
    help: 'The stand-in timetable needs none.',
  },
});

export type Settings = typeof settings.defaults;
