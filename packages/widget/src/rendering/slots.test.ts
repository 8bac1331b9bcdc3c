import { expect, test } from 'vitest';
import { html, nextTick, registerWidget, XConBootstrap } from '../index';
import { find, instanceAt, macrotask, start, useCleanPage } from '../test-support/page';

useCleanPage();

const CARD = '<h1><slot name="title">untitled</slot></h1><main x:if="open"><slot>empty</slot></main>';
const shown = () => ['h1', 'main'].map((selector) => find(selector)?.textContent);

function defineCard() {
  registerWidget(
    '.card',
    class {
      open = true;
      name = 'card';
    },
    { template: CARD },
  );
}

test('content goes to its slots with its nodes, and back to the element at destroy', async () => {
  defineCard();
  document.body.innerHTML = '<div class="card">a<b slot="title">T</b><i>b</i></div>';
  const node = find('i');
  await XConBootstrap.run();
  expect([shown(), find('i') === node]).toEqual([['T', 'ab'], true]);
  XConBootstrap.destroyWidget(find('.card'));
  expect(document.body.innerHTML).toBe('<div class="card">a<i>b</i><b slot="title">T</b></div>');
});

test('blanks and comments leave the fallback, and content without a slot is hidden', async () => {
  defineCard();
  await start('<div class="card"> <!-- note --> <b slot="other">x</b></div>');
  expect([shown(), find('b').parentNode.hidden]).toEqual([['untitled', 'empty'], true]);
});

test.each(['in a template', 'in place'])(
  "content is the parent's, with blocks in named slots too, %s",
  async (where) => {
    defineCard();
    const markup =
      '<div class="card"><b slot="title" x:if="titled" x:text="name"></b><b slot="title" x:else>-</b><i x:for="row in rows" x:text="row"></i></div>';
    registerWidget(
      '.w',
      class {
        name = 'parent';
        titled = false;
        rows = [1];
      },
      { template: where === 'in place' ? undefined : markup },
    );
    const { widget } = await start(`<div class="w">${markup}</div>`);
    expect(shown()).toEqual(['-', '1']);
    instanceAt('.card').open = false;
    await nextTick();
    Object.assign(widget, { titled: true, rows: [2, 1, 3] });
    await nextTick();
    expect(shown()).toEqual(['parent', undefined]);
    instanceAt('.card').open = true;
    await nextTick();
    expect([shown(), find('[hidden]')]).toEqual([['parent', '213'], null]);
  },
);

test('a widget in content lives on while its slot is away', async () => {
  defineCard();
  registerWidget('.inner', class {}, { template: 'inner' });
  XConBootstrap.setupAutoScan();
  const { widget } = await start('<div class="card"><p class="inner"></p></div>');
  const inner = instanceAt('.inner');
  for (const open of [false, true]) {
    widget.open = open;
    await macrotask();
  }
  expect([shown()[1], instanceAt('.inner') === inner]).toEqual(['inner', true]);
});

test('a slot can be passed on to a nested widget, from render() too', async () => {
  defineCard();
  registerWidget(
    '.w',
    class {
      render = () => html`<div class="card"><slot slot="title"></slot>body</div>`;
    },
  );
  await start('<div class="w">passed</div>');
  expect(shown()).toEqual(['passed', 'body']);
});

test('cached HTML gives its content back, and not its old rendering', async () => {
  defineCard();
  await start('<div class="card"><b slot="title">T</b><div class="card">inner</div></div>');
  const { innerHTML, textContent } = document.body;
  await start(innerHTML);
  expect([document.body.textContent, document.querySelectorAll('h1').length]).toEqual([textContent, 2]);
});

test('content is found in its slot after a translator has replaced it, and may start out empty', async () => {
  registerWidget('.card', class {}, {
    template: '<h2><slot name="title"></slot></h2><p><slot>None</slot></p><hr>',
  });
  registerWidget(
    '.w',
    class {
      text = '';
    },
    { template: '<div class="card"><b slot="title">{{ text }}</b>{{ text }}</div>' },
  );
  const { host, widget } = await start();
  for (const text of ['one', 'two']) {
    for (const node of [...host.querySelectorAll('b, slot')].flatMap(({ childNodes }) => [...childNodes])) {
      if (node.nodeType === 3)
        node.replaceWith(Object.assign(document.createElement('font'), { textContent: node.data }));
    }
    widget.text = text;
    await nextTick();
    expect([...host.querySelectorAll('h2, p, hr')].map(({ textContent }) => textContent)).toEqual([
      text,
      text,
      '',
    ]);
  }
});
