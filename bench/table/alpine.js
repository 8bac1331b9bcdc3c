import Alpine from 'alpinejs';
import { buttons, mutating } from './stores.js';

document.getElementById('app').innerHTML =
  `<div x-data="table">${buttons('@click')}<table><tbody><template x-for="row in rows" :key="row.id"><tr :class="{ danger: row.id === selected }"><td x-text="row.id"></td><td><a class="label" @click="selected = row.id" x-text="row.label"></a></td><td><a class="remove" @click="remove(row.id)"><span aria-hidden="true"></span></a></td><td></td></tr></template></tbody></table></div>`;
Alpine.data('table', () => ({ rows: [], selected: 0, ...mutating }));
Alpine.start();
