export const template = `<button id="run" x:on:click="run()">Create</button><button id="runlots" x:on:click="runLots()">Create many</button><button
  id="add" x:on:click="add()">Append</button><button id="update" x:on:click="update()">Update</button><button
  id="clear" x:on:click="clear()">Clear</button><button id="swap" x:on:click="swap()">Swap</button>
  <table>
    <tbody>
      <tr x:for="row in rows" x:key="row.id" x:class:danger="row.id === selected">
        <td x:text="row.id"></td>
        <td><a class="label" x:on:click="selected = row.id" x:text="row.label"></a></td>
        <td><a class="remove" x:on:click="remove(row.id)"><span aria-hidden="true"></span></a></td>
        <td></td>
      </tr>
    </tbody>
  </table>`;
