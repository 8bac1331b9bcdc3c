import { reactive } from '@vitrine/reactivity';
import { bind } from '@vitrine/template';

const state = reactive({
  query: '',
  ports: ['Cape Lumen', 'Eider Rock', 'Gullwick', 'Skerrow Isle'],
  get found(): string[] {
    const query = this.query.toLowerCase();
    return this.ports.filter((port) => port.toLowerCase().includes(query));
  },
});

// Expressions are compiled without eval, so a strict CSP allows them.
bind(document.querySelector('main')!, state, {
  template: `
    <h1>{{ found.length }} of {{ ports.length }} ports</h1>
    <input type="search" aria-label="Find a port"
      placeholder="Find a port" x:model.trim="query" />
    <ul><li x:for="port in found">{{ port }}</li></ul>
  `,
});
