// Templates that are large in one way each. A shape gives the markup, the state, and a change to that state.
import { flushSync, reactive } from '@vitrine/reactivity';
import { bind, html } from '@vitrine/template';

const range = (size) => Array.from({ length: size }, (_, index) => index);
const repeat = (size, markup) => range(size).map(markup).join('');
const counting = (template, inPlace) => ({
  template,
  inPlace,
  state: { n: 1 },
  change: (state) => state.n++,
});
const listing = (size, template) => ({
  template,
  state: { list: range(size) },
  change: (state) => state.list.reverse(),
});

function translate(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts)
    text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }));
}

const shapes = {
  'sibling bindings': (size) => counting('<i x:text="n"></i>'.repeat(size)),
  '{{ }} in one text': (size) => counting('{{ n }} '.repeat(size)),
  'sibling conditions': (size) => counting('<i x:if="n % 2"></i>'.repeat(size)),
  'sibling conditions in place': (size) => counting('<i x:if="n % 2"></i>'.repeat(size), true),
  'branches of one condition': (size) =>
    counting(`<i x:if="!n"></i>${repeat(size, (at) => `<i x:else-if="n < ${at - size + 3}"></i>`)}`),
  'cases of one switch': (size) =>
    counting(`<p x:switch="n">${repeat(size, (at) => `<i x:switch:case="${at}"></i>`)}</p>`),
  'cases apart': (size) =>
    counting(`<p x:switch="-n">${repeat(size, (at) => `<i x:switch:case="${at}"></i><br>`)}</p>`),
  'rows of several nodes': (size) => listing(size, '<template x:for="at in list"><i></i>{{ at }}</template>'),
  'rows that listen on the window': (size) =>
    listing(size, '<i x:for="at in list" x:on:resize.window="at"></i>'),
  'options of a multiple select': (size) =>
    listing(
      size,
      '<select multiple x:model="list"><option x:for="at in list.length">{{ at }}</option></select>',
    ),
  'radio buttons': (size) => ({
    ...counting(
      `<form><input type="radio" name="n" x:for="at in ${size}" x:attr:value="at" x:model="n"></form>`,
    ),
  }),
  'checkboxes of one array': (size) => ({
    ...listing(
      size,
      `<form><input type="checkbox" x:for="at in ${size}" x:attr:value="at" x:model="list"></form>`,
    ),
    change: (_, root) => root.querySelector('input').click(),
  }),
  'items in a hole': (size) => ({
    ...listing(size),
    template() {
      return html`${this.list.map((at) => html`<i>${at}</i>`)}`;
    },
  }),
  'translated siblings': (size) => ({
    ...counting('{{ n }}<hr>'.repeat(size)),
    change: (state, root) => (translate(root), state.n++),
  }),
  'rows drawn as icons': (size) => ({
    ...listing(size, '<i x:for="at in list"></i>'),
    change(state, root) {
      for (const icon of [...root.children]) icon.replaceWith(document.createElement('img'));
      state.list.reverse();
    },
  }),
};

let runs = 0;

window.shapeNames = () => Object.keys(shapes);

window.prepare = ({ name, size }) => {
  const { template, inPlace, state: initial, change } = shapes[name](size);
  const root = document.querySelector('#app').appendChild(document.createElement('div'));
  const state = reactive(initial);
  let view;
  root.hidden = true;
  if (inPlace) root.innerHTML = template;
  // The comment keeps a template from being found compiled.
  const source = typeof template === 'string' ? `${template}<!-- ${runs++} -->` : template;
  window.bindShape = () => void (view = bind(root, state, inPlace ? {} : { template: source }));
  window.changeShape = () => (change(state, root), flushSync());
  window.endShape = () => (view.dispose(), root.remove());
};
