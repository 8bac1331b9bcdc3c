import { defineSettings } from '@vitrine/player-bridge';

export const settings = defineSettings({
  venue: { type: 'text', default: 'The Plum Cellar' },
  largestParty: { type: 'number', default: 8, min: 2, max: 12, step: 1 },
  times: {
    type: 'list',
    default: ['18:00', '18:45', '19:30', '20:15', '21:00'],
  },
});

export type Settings = typeof settings.defaults;
