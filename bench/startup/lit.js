import { html, LitElement } from 'lit';

class Counter extends LitElement {
  static properties = { count: { state: true } };

  constructor() {
    super();
    this.count = 7;
  }

  render() {
    return html`<button @click=${() => this.count++}>${this.count}</button>`;
  }
}

customElements.define('small-counter', Counter);
window.widgetMarkup = '<small-counter style="display: block"></small-counter>';
