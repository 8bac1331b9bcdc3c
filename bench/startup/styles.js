import { applyStyles } from '@vitrine/template';

const card = `<div class="column col"><div class="card"><div class="card-content card-body content">
  <h2 class="title card-title">Soup</h2><p>Leek and <b>potato</b></p><button class="button is-primary btn btn-primary">Order</button>
</div></div></div>`;

window.prepare = ({ css, mode }) => {
  const host = document.querySelector('#app');
  const root = mode === 'shadow' ? host.attachShadow({ mode: 'open' }) : host;
  root.innerHTML = `<div class="columns is-multiline row">${card.repeat(10)}</div>`;
  host.getBoundingClientRect();
  window.applySheet = () => {
    applyStyles(host, css, { mode, hostSelector: '#app' });
    host.getBoundingClientRect();
  };
};
