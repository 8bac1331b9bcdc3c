const qualities = [
  'early',
  'late',
  'quiet',
  'bright',
  'narrow',
  'ancient',
  'windy',
  'northern',
  'little',
  'golden',
  'hidden',
];
const colours = ['amber', 'teal', 'crimson', 'slate', 'olive', 'ivory', 'indigo'];
const places = [
  'harbour',
  'bridge',
  'market',
  'garden',
  'tower',
  'station',
  'meadow',
  'quay',
  'mill',
  'square',
  'lane',
  'pier',
  'gate',
];

let lastId = 0;

/** Every implementation gets the same rows, so that each has the same text to lay out. */
export function buildRows(count, make = (id, label) => ({ id, label })) {
  return Array.from({ length: count }, () => {
    const id = ++lastId;
    return make(id, [qualities, colours, places].map((words) => words[id % words.length]).join(' '));
  });
}
