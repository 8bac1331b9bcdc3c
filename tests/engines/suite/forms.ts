import { check, follow } from './check';

function edit(field: any, changes: object) {
  Object.assign(field, changes);
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}

for (const [field, initial, typed, model, assigned] of [
  ['<input x:model="value">', 'a', 'b', 'b', 'c'],
  ['<textarea x:model="value"></textarea>', 'a', 'b', 'b', 'c'],
  ['<input type="number" x:model="value">', 1, '2.50', 2.5, 3],
  ['<input type="range" x:model="value">', 1, '2', 2, 3],
  ['<input type="date" x:model="value">', '2017-01-01', '2017-01-02', '2017-01-02', '2017-01-03'],
  [
    '<select x:model="value"><option x:for="n in \'a b c\'.split(\' \')">{{ n }}</option></select>',
    'b',
    'a',
    'a',
    'c',
  ],
] as const) {
  check(
    `x:model on ${field}`,
    [
      [initial, `${initial}`],
      [model, typed],
      [assigned, `${assigned}`],
    ],
    () =>
      follow(
        field,
        { value: initial },
        (root, state) => [state.value, root.firstChild.value],
        (_, root) => edit(root.firstChild, { value: typed }),
        (state) => (state.value = assigned),
      ),
  );
}

check(
  'x:model on checkboxes, radios and a multiple select',
  ['[false,[],1,[]]', '[true,["a"],2,["b"]]'],
  () =>
    follow(
      `<input type="checkbox" x:model="form.on"><input type="checkbox" value="a" x:model="form.tags">
    <input type="radio" x:attr:value="2" x:model="form.size">
    <select multiple x:model="form.picks"><option>a</option><option>b</option></select>`,
      { form: { on: false, tags: [], size: 1, picks: [] } },
      (_, state) => JSON.stringify(Object.values(state.form)),
      (_, root) => {
        root.querySelectorAll('input').forEach((input) => input.click());
        edit(root.querySelector('select'), { value: 'b' });
      },
    ),
);

check('x:model:config and x:model:change', ['', 'a>b'], () =>
  follow(
    `<input x:model="value" x:model:config='{"trim": true}' x:model:change="changed">`,
    {
      value: 'a',
      log: '',
      changed(before, after) {
        this.log += `${before}>${after}`;
      },
    },
    (_, state) => state.log,
    (_, root) => edit(root.firstChild, { value: ' b ' }),
  ),
);
