import { buttons } from './stores.js';

export const template = `${buttons('x:on:click')}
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
