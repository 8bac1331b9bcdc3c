import { createApp, shallowRef } from 'vue/dist/vue.esm-browser.prod.js';
import { replacing } from './stores.js';
import { template } from './vue-template.js';

createApp({
  template,
  setup: () => ({ rows: shallowRef([]), selected: shallowRef(0) }),
  methods: replacing,
}).mount('#app');
