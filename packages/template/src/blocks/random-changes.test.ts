import { flushSync } from '@vitrine/reactivity';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { html, keyed } from '../index';
import { mount } from '../test-support/mount';

const directives = `<template x:for="(group, position) in groups" x:key="group.id"><template x:if="group.open"><template
  x:for="(tag, index) in group.tags"><b x:if="tag !== chosen" x:attr:title="position + '.' + index">{{ tag }}</b><template
  x:else><i x:for="n in tag">{{ n }}</i>*</template></template></template><h2 x:attr:id="'g' + group.id"
  x:class:on="group.id === chosen" x:show="group.open"></h2><template x:switch="group.tags.length"><u x:switch:case="0">empty</u><template
  x:switch:default>{{ group.tags }}</template></template></template>`;

function tagged() {
  const tagsOf = (group) =>
    group.tags.map((tag) => (tag === this.chosen ? [html`<i>${tag}</i>`, '*'] : html`<b>${tag}</b>`));
  const row = (group, position) =>
    html`${group.open ? tagsOf(group) : position}<h2 id="g${group.id}" ?hidden=${!group.open}></h2>`;
  return html`${keyed(this.groups, (group: any) => group.id, row)}`;
}

const group = fc.record(
  { id: fc.nat(6), open: fc.boolean(), tags: fc.array(fc.nat(3), { maxLength: 4 }) },
  { noNullPrototype: true },
);
const onGroup = (edit) =>
  fc.tuple(fc.nat(), fc.nat(3)).map(
    ([at, n]) =>
      ({ groups }) =>
        groups.length && edit(groups[at % groups.length], n),
  );
const change = fc.oneof(
  fc
    .uniqueArray(group, { selector: ({ id }) => id })
    .map((groups) => (state) => (state.groups = structuredClone(groups))),
  fc.nat(6).map((chosen) => (state) => (state.chosen = chosen)),
  fc.nat(3).map((at) => (state) => state.groups.push(...state.groups.splice(at, 1))),
  fc.nat(3).map((at) => (state) => state.groups.splice(at, 1)),
  fc.constant((state) => state.groups.reverse()),
  onGroup((group) => (group.open = !group.open)),
  onGroup((group, tag) => group.tags.unshift(tag)),
  onGroup((group, tag) => (group.tags[0] = tag)),
  onGroup((group) => group.tags.sort().pop()),
);

test.each([
  ['directives', directives],
  ['html', tagged],
])('%s: after any changes the DOM equals a fresh render, and keys keep their nodes', (_, template) => {
  const property = fc.property(
    fc.array(fc.array(change, { maxLength: 3 }), { minLength: 5, maxLength: 12 }),
    (batches) => {
      const live = mount(template, { groups: [], chosen: 0 });
      for (const batch of batches) {
        const before = new Map(live.all('h2').map((node) => [node.id, node]));
        for (const apply of batch) apply(live.state);
        flushSync();
        const fresh = mount(template, JSON.parse(JSON.stringify(live.state)));
        expect(live.root.isEqualNode(fresh.root) || [live.root.innerHTML, fresh.root.innerHTML]).toBe(true);
        for (const node of live.all('h2')) expect(before.get(node.id) ?? node).toBe(node);
        fresh.view.dispose();
        fresh.root.remove();
      }
      live.root.remove();
    },
  );
  fc.assert(property, { seed: 2017, numRuns: 80 });
});

test('a list that is replaced by an edited copy shows each item and index, after a row was dragged too', () => {
  const versions = [0, 1, 2, 3, 4].flatMap((id) => ['a', 'b'].map((label) => ({ id, label })));
  const items = fc.array(fc.constantFrom(...versions), { maxLength: 3 });
  const edit = fc.tuple(fc.nat(6), fc.nat(2), items, fc.option(fc.nat(6), { freq: 2 }));
  const template =
    '<p x:for="(row, index) in rows" x:key="row.id">{{ index }}{{ row.id }}{{ row.label }} </p>';
  // Keys repeat.
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const property = fc.property(fc.array(edit, { minLength: 4, maxLength: 12 }), (edits) => {
    const live = mount(template, { rows: [] });
    let rows = [];
    for (const [at, removed, added, dragged] of edits) {
      const nodes = live.all('p');
      if (dragged && nodes[dragged]) nodes[0].before(nodes[dragged]);
      rows = rows.toSpliced(at, removed, ...added);
      live.set({ rows });
      expect(live.text()).toBe(rows.map(({ id, label }, index) => `${index}${id}${label} `).join(''));
    }
    live.view.dispose();
    live.root.remove();
  });
  fc.assert(property, { seed: 2017, numRuns: 300 });
  warn.mockRestore();
});
