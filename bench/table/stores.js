import { buildRows } from './data.js';

/** Actions for frameworks that compare references: each replaces the array, and the rows that changed. */
export const replacing = {
  run() {
    this.rows = buildRows(1000);
  },
  runLots() {
    this.rows = buildRows(10000);
  },
  add() {
    this.rows = this.rows.concat(buildRows(1000));
  },
  update() {
    this.rows = this.rows.map((row, index) => (index % 10 ? row : { id: row.id, label: `${row.label} !!!` }));
  },
  clear() {
    this.rows = [];
  },
  swap() {
    const rows = this.rows.slice();
    [rows[1], rows[998]] = [rows[998], rows[1]];
    this.rows = rows;
  },
  remove(id) {
    this.rows = this.rows.filter((row) => row.id !== id);
  },
};

/** Actions for frameworks with deep state: they edit in place. */
export const mutating = {
  ...replacing,
  add() {
    this.rows.push(...buildRows(1000));
  },
  update() {
    for (let index = 0; index < this.rows.length; index += 10) this.rows[index].label += ' !!!';
  },
  swap() {
    const { rows } = this;
    [rows[1], rows[998]] = [rows[998], rows[1]];
  },
  remove(id) {
    this.rows.splice(
      this.rows.findIndex((row) => row.id === id),
      1,
    );
  },
};

/** The six buttons, with `click` as the name of the framework's click attribute. */
export function buttons(click) {
  const labels = {
    run: 'Create',
    runLots: 'Create many',
    add: 'Append',
    update: 'Update',
    clear: 'Clear',
    swap: 'Swap',
  };
  return Object.keys(labels)
    .map((action) => `<button id="${action.toLowerCase()}" ${click}="${action}()">${labels[action]}</button>`)
    .join('');
}
