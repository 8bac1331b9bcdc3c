import gauge from './presets/gauge.html?raw';
import mistakes from './presets/mistakes.html?raw';
import order from './presets/order.html?raw';

export interface Draft {
  template: string;
  state: string;
}

export const presets: Record<string, Draft> = {
  Order: {
    template: order,
    state: `{
  table: 7,
  takeaway: false,
  dishes: [
    { name: 'Harbour broth', price: 11.5, count: 2 },
    { name: 'Dune garden tart', price: 10, count: 1 },
    { name: 'Driftwood bun', price: 4.5, count: 0 },
  ],
  euros: (amount) => \`€\${amount.toFixed(2)}\`,
}`,
  },
  Gauge: {
    template: gauge,
    state: `{
  place: 'Cape Lumen',
  knots: 18,
  limit: 30,
}`,
  },
  Mistakes: {
    template: mistakes,
    state: `{
  harbour: 'Port Averlin',
  minutes: 12,
  boarding: true,
  link: 'javascript:alert(1)',
  notice: '<b>Data</b> stays text.',
}`,
  },
};
