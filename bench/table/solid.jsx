import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';
import { buildRows } from './data.js';

function createRow(id, text) {
  const [label, setLabel] = createSignal(text);
  return { id, label, setLabel };
}

function Table() {
  const [rows, setRows] = createSignal([]);
  const [selected, setSelected] = createSignal(0);
  const isSelected = createSelector(selected);
  const update = () =>
    batch(() => {
      for (let index = 0, list = rows(); index < list.length; index += 10)
        list[index].setLabel((label) => `${label} !!!`);
    });
  const swap = () => {
    const list = rows().slice();
    [list[1], list[998]] = [list[998], list[1]];
    setRows(list);
  };
  const remove = (id) => setRows((list) => list.filter((row) => row.id !== id));

  return (
    <>
      <button id="run" onClick={() => setRows(buildRows(1000, createRow))}>
        Create
      </button>
      <button id="runlots" onClick={() => setRows(buildRows(10000, createRow))}>
        Create many
      </button>
      <button id="add" onClick={() => setRows((list) => list.concat(buildRows(1000, createRow)))}>
        Append
      </button>
      <button id="update" onClick={update}>
        Update
      </button>
      <button id="clear" onClick={() => setRows([])}>
        Clear
      </button>
      <button id="swap" onClick={swap}>
        Swap
      </button>
      <table>
        <tbody>
          <For each={rows()}>
            {({ id, label }) => (
              <tr class={isSelected(id) ? 'danger' : undefined}>
                <td textContent={id} />
                <td>
                  <a class="label" onClick={[setSelected, id]} textContent={label()} />
                </td>
                <td>
                  <a class="remove" onClick={[remove, id]}>
                    <span aria-hidden="true" />
                  </a>
                </td>
                <td />
              </tr>
            )}
          </For>
        </tbody>
      </table>
    </>
  );
}

render(Table, document.getElementById('app'));
