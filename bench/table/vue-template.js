import { buttons } from './stores.js';

export const template = `${buttons('@click')}<table><tbody><tr v-for="row in rows" :key="row.id" :class="{ danger: row.id === selected }"><td>{{ row.id }}</td><td><a class="label" @click="selected = row.id">{{ row.label }}</a></td><td><a class="remove" @click="remove(row.id)"><span aria-hidden="true"></span></a></td><td></td></tr></tbody></table>`;
