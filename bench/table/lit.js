import { html, LitElement, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { replacing } from './stores.js';

class RowTable extends LitElement {
  static properties = { rows: { state: true }, selected: { state: true } };

  constructor() {
    super();
    this.rows = [];
    this.selected = 0;
  }

  createRenderRoot() {
    return this;
  }

  renderRow = ({ id, label }) =>
    html`<tr class=${id === this.selected ? 'danger' : nothing}><td>${id}</td><td><a class="label" @click=${() => (this.selected = id)}>${label}</a></td><td><a class="remove" @click=${() => replacing.remove.call(this, id)}><span aria-hidden="true"></span></a></td><td></td></tr>`;

  render() {
    return html`<button id="run" @click=${replacing.run}>Create</button><button id="runlots" @click=${replacing.runLots}>Create many</button><button id="add" @click=${replacing.add}>Append</button><button id="update" @click=${replacing.update}>Update</button><button id="clear" @click=${replacing.clear}>Clear</button><button id="swap" @click=${replacing.swap}>Swap</button>
      <table><tbody>${repeat(this.rows, (row) => row.id, this.renderRow)}</tbody></table>`;
  }
}

customElements.define('row-table', RowTable);
document.getElementById('app').append(new RowTable());
