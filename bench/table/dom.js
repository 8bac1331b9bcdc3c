import { buildRows } from './data.js';

const app = document.getElementById('app');
app.innerHTML =
  '<button id="run">Create</button><button id="runlots">Create many</button><button id="add">Append</button>' +
  '<button id="update">Update</button><button id="clear">Clear</button><button id="swap">Swap</button><table><tbody></tbody></table>';
const body = app.querySelector('tbody');
const template = document.createElement('template');
template.innerHTML =
  '<tr><td> </td><td><a class="label"> </a></td><td><a class="remove"><span aria-hidden="true"></span></a></td><td></td></tr>';

let rows = [];
let selected;

function append(count) {
  for (const row of buildRows(count)) {
    row.element = document.importNode(template.content.firstChild, true);
    const idCell = row.element.firstChild;
    idCell.firstChild.data = row.id;
    row.text = idCell.nextSibling.firstChild.firstChild;
    row.text.data = row.label;
    body.appendChild(row.element);
    rows.push(row);
  }
}

function clear() {
  body.textContent = '';
  rows = [];
  selected = undefined;
}

const actions = {
  run: () => (clear(), append(1000)),
  runlots: () => (clear(), append(10000)),
  add: () => append(1000),
  clear,
  update() {
    for (let index = 0; index < rows.length; index += 10) rows[index].text.data = rows[index].label += ' !!!';
  },
  swap() {
    const [first, second] = [rows[1], rows[998]];
    const afterSecond = second.element.nextSibling;
    body.insertBefore(second.element, first.element);
    body.insertBefore(first.element, afterSecond);
    [rows[1], rows[998]] = [second, first];
  },
};

app.addEventListener('click', ({ target }) => {
  const element = target.closest('tr');
  if (!element) return actions[target.id]();
  if (target.closest('.remove')) {
    rows.splice(
      rows.findIndex((row) => row.element === element),
      1,
    );
    element.remove();
  } else {
    if (selected) selected.className = '';
    (selected = element).className = 'danger';
  }
});
