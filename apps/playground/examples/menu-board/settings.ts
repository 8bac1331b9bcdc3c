import { defineSettings } from '@vitrine/player-bridge';

// One declaration gives the type, the defaults and the player's form.
export const settings = defineSettings({
  title: { type: 'text', default: 'Saltmarsh Kitchen', required: true },
  hours: { type: 'text', default: 'Lunch, noon until three' },
  accent: { type: 'color', default: '#f2b84b' },
  currency: { type: 'select', options: ['EUR', 'GBP', 'USD'] },
  seconds: {
    type: 'number',
    label: 'Seconds per suggestion',
    default: 3,
    min: 1,
    max: 60,
  },
  showSoldOut: { type: 'boolean', default: true },
  picture: { type: 'image', help: 'Takes the place of the bowl.' },
  dishes: {
    type: 'list',
    fields: {
      name: { type: 'text' },
      details: { type: 'text' },
      course: { type: 'select', options: ['Bowls', 'Plates', 'Sweet'] },
      price: { type: 'number', min: 0, step: 0.01 },
      soldOut: { type: 'boolean' },
    },
    default: [
      dish('Bowls', 'Harbour broth', 'Noodles, soft egg, sea greens', 11.5),
      dish('Bowls', 'Ember squash soup', 'Brown butter, toasted seeds', 8),
      dish('Bowls', 'Low-tide chowder', 'Smoked mussels, leek, rye', 12.5),
      dish(
        'Plates',
        'Dune garden tart',
        'Samphire, curd, pickled shallot',
        10,
      ),
      dish(
        'Plates',
        'Lantern skewers',
        'Charred pepper, plum glaze',
        13,
        true,
      ),
      dish('Sweet', 'Driftwood bun', 'Cardamom, burnt honey', 4.5),
      dish('Sweet', 'Sea-fog meringue', 'Gooseberry, cold cream', 6),
    ],
  },
});

function dish(
  course: string,
  name: string,
  details: string,
  price: number,
  soldOut = false,
): object {
  return { name, details, course, price, soldOut };
}

export type Settings = typeof settings.defaults;
export type Dish = Settings['dishes'][number];
