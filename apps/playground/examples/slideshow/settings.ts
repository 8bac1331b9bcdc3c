import { defineSettings } from '@vitrine/player-bridge';

export const settings = defineSettings({
  heading: { type: 'text', default: 'A day on the Skerrow Isles' },
  seconds: {
    type: 'number',
    label: 'Seconds per slide',
    default: 3,
    min: 1,
    max: 120,
  },
  slides: {
    type: 'list',
    fields: {
      title: { type: 'text' },
      caption: { type: 'text' },
      picture: { type: 'image', help: 'Without one, a drawing is used.' },
    },
    default: [
      {
        title: 'Dawn on Tarn Ridge',
        caption: 'Two hours up, and worth every step.',
      },
      {
        title: 'Noon at Hollin Sands',
        caption: 'Boats for hire from the north jetty.',
      },
      {
        title: 'Night at Cape Lumen',
        caption: 'The last ferry home leaves at eleven.',
      },
    ],
  },
});

export type Settings = typeof settings.defaults;
