import { expect, test } from 'vitest';
import { useTemplatePage } from '../test-support/page';

const browser = useTemplatePage();
const evaluate = (code) => browser.page.evaluate(code);

test.each(['with', 'without'])(
  'a focused row that moves to the end keeps focus and caret, %s moveBefore',
  async (support) => {
    if (support === 'without') await evaluate('delete Element.prototype.moveBefore');
    await evaluate(`mount('<p x:for="id in ids" x:key="id"><input x:attr:id="id" value="text"></p>', { ids: ['a', 'b', 'c'] });
    $('#a').focus(); $('#a').setSelectionRange(1, 2); state.ids = ['b', 'c', 'a']; nextTick()`);
    await browser.page.keyboard.type('!');
    expect(await evaluate(`[document.activeElement.id, root.lastElementChild.firstChild.value]`)).toEqual([
      'a',
      't!xt',
    ]);
  },
);

test('removing the first of three frames does not reload the others', async () => {
  await evaluate(`mount('<iframe x:for="id in ids" x:key="id"></iframe>', { ids: [1, 2, 3] });
    [0, 1, 2].forEach((index) => (frames[index].mark = index)); state.ids.shift(); nextTick()`);
  expect(await evaluate('[frames.length, frames[0].mark, frames[1].mark]')).toEqual([2, 1, 2]);
});

test('blocks inside SVG make shapes that are drawn', async () => {
  await evaluate(`mount(\`<svg width="100" height="100" x:attr:viewBox="'0 0 10 10'"><template x:for="n in 2"><rect x:if="n" x:attr:width="n" height="1" /></template>
    <foreignObject><p x:for="n in 1"></p></foreignObject></svg>\`)`);
  expect(
    await evaluate(`[...root.querySelectorAll('rect')].map((rect) => rect.getBoundingClientRect().width)`),
  ).toEqual([10, 20]);
  expect(await evaluate(`[$('p') instanceof HTMLElement, errors]`)).toEqual([true, []]);
});

test.each(['x:if', 'x:show'])(
  'a menu under %s opens, toggles, and closes on a click outside',
  async (directive) => {
    await evaluate(
      `mount('<button x:on:click="open = !open">Menu</button><p ${directive}="open" x:on:click.outside="open = false">Item</p><h1>Page</h1>', { open: false })`,
    );
    const states = [];
    for (const selector of ['button', 'p', 'button', 'button', 'h1']) {
      await browser.page.click(selector);
      states.push(await evaluate('state.open'));
    }
    expect(states).toEqual([true, true, false, true, false]);
  },
);

test('a template loads nothing from a branch that is not shown', async () => {
  const requests = [];
  browser.page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  await evaluate(`mount('<img x:if="false" src="/hidden.png"><img x:else src="/shown.png">')`);
  await expect.poll(() => requests).toContain('/shown.png');
  expect(requests).not.toContain('/hidden.png');
});

test('rows of several nodes move, and a list outlives a row that another script removed', async () => {
  await evaluate(`mount('<template x:for="id in ids"><b>{{ id }}</b><i x:if="id > 1">+</i>,</template><p x:for="id in ids">{{ id }}</p>', { ids: [1, 2, 3] });
    state.ids.reverse(); nextTick()`);
  expect(await evaluate('root.textContent')).toBe('3+,2+,1,321');
  await evaluate(`$('p').remove(); state.ids.unshift(4); flushSync(); state.ids = [1, 4, 2]; nextTick()`);
  expect(await evaluate('[root.textContent, errors]')).toEqual(['1,4+,2+,142', []]);
});

test('a style name that the parser lower-cased is found again', async () => {
  await evaluate(
    `document.body.innerHTML = '<p x:style:zIndex="3" x:style:font-size="0"></p>'; bind(document.body, {})`,
  );
  expect(await evaluate(`$('p').style.cssText`)).toBe('z-index: 3; font-size: 0px;');
});
