import { createApp } from 'petite-vue';
import { mutating } from './stores.js';
import { template } from './vue-template.js';

document.getElementById('app').innerHTML = template;
createApp({ rows: [], selected: 0, ...mutating }).mount('#app');
