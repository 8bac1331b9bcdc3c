import { expect, test } from 'vitest';
import { useTemplatePage } from '../test-support/page';

const browser = useTemplatePage({ policy: "script-src 'self'" });
const evaluate = (code) => browser.page.evaluate(code);

test.each([
  'type="range" x:attr:value="value" x:attr:max="max"',
  'type="range" x:attr="{ value, max }"',
  'type="range" x:prop:value="value" x:prop:max="max"',
  'type="range" value="400" x:attr:max="max"',
  'type="range" x:model="value" x:attr:max="max"',
  `x:attr:value="value" x:attr:type="'range'" x:attr:max="max"`,
])('a value outlasts a limit that is written after it: %s', async (attributes) => {
  const values = await evaluate(`(async () => {
    const values = [];
    for (const max of [500, undefined]) {
      mount(${JSON.stringify(`<input ${attributes}>`)}, { value: 400, max });
      await nextTick();
      state.max = 500;
      await nextTick();
      values.push(root.firstChild.value, state.value);
    }
    return values;
  })()`);
  expect(values).toEqual(['400', 400, '400', 400]);
});

test("a new limit does not undo the user's choice", async () => {
  await evaluate(`mount('<input type="range" x:attr:value="400" x:attr:max="max">', { max: 500 })`);
  await browser.page.press('input', 'Home');
  expect(await evaluate(`state.max = 600; nextTick().then(() => $('input').value)`)).toBe('0');
});

test.each(['x:attr:value', 'x:prop:value'])(
  '%s on a select waits for its options, in a row too',
  async (directive) => {
    await evaluate(`mount('<select x:for="row in rows" ${directive}="row.size"><option x:for="size in sizes">{{ size }}</option></select>',
    { rows: [{ size: 'M' }, { size: 'L' }], sizes: ['S', 'M'] }); window.values = () => [...root.children].map(({ value }) => value)`);
    expect(await evaluate('values()')).toEqual(['M', '']);
    await browser.page.selectOption('select', 'S');
    await evaluate(`state.sizes.push('L'); nextTick()`);
    expect(await evaluate('values()')).toEqual(['S', 'L']);
  },
);

test('what the user or a script has changed stays while its own entry does', async () => {
  await evaluate(`mount(\`<textarea x:style="{ height: '50px', color }" x:class="{ lit: false, [color]: true }"></textarea>
    <details x:attr="{ open: true, title: color }"><summary>More</summary></details>\`, { color: 'red' });
    $('textarea').style.height = '200px'; $('textarea').classList.add('lit')`);
  await browser.page.click('summary');
  await evaluate(`state.color = 'blue'; nextTick()`);
  expect(
    await evaluate(
      `[$('textarea').style.cssText, $('textarea').className, $('details').open, $('details').title]`,
    ),
  ).toEqual(['height: 200px; color: blue;', 'lit blue', false, 'blue']);
});

test('a longhand still wins over the shorthand before it', async () => {
  await evaluate(`mount('<p x:style="{ margin, marginTop }"></p>', { margin: '1px', marginTop: '2px' })`);
  const margins = (patch) =>
    evaluate(`Object.assign(state, ${patch}); nextTick().then(() => $('p').style.margin)`);
  expect([await margins(`{ margin: '3px' }`), await margins('{ marginTop: null }')]).toEqual([
    '2px 3px 3px',
    '3px',
  ]);
});

test('copies are what the parser would have made', async () => {
  const requests: string[] = [];
  browser.page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  await evaluate(
    `mount('<video muted></video><audio x:if="true" muted></audio><noscript><img src="/pixel.png"></noscript><img src="/last.png">')`,
  );
  await expect.poll(() => requests).toContain('/last.png');
  expect([await evaluate(`[$('video').muted, $('audio').muted]`), requests.includes('/pixel.png')]).toEqual([
    [true, true],
    false,
  ]);
});

test("modifiers for buttons and exact keys work as Vue's do", async () => {
  const handlers = [
    'mousedown.left',
    'mousedown.right',
    'click.right.prevent',
    'click.middle',
    'click.exact',
    'keydown.enter.exact',
    'keydown.shift.enter.exact',
    'keydown.left',
    'keydown.period',
  ];
  await evaluate(
    `mount(${JSON.stringify(`<input ${handlers.map((name) => `x:on:${name}="log.push('${name}')"`).join(' ')}>`)}, { log: [] })`,
  );
  const { page } = browser;
  const heard = async (action) => (await action, evaluate('state.log.splice(0).join()'));
  expect([
    await heard(page.click('input')),
    await heard(page.click('input', { modifiers: ['Shift'] })),
    await heard(page.click('input', { button: 'right' })),
    await heard(page.click('input', { button: 'middle' })),
    await heard(page.press('input', 'Enter')),
    await heard(page.press('input', 'Shift+Enter')),
    await heard(page.press('input', 'Control+Shift+Enter')),
    await heard(page.press('input', 'ArrowLeft')),
    await heard(page.press('input', '.')),
  ]).toEqual([
    'mousedown.left,click.exact',
    'mousedown.left',
    'mousedown.right,click.right.prevent',
    'click.middle',
    'keydown.enter.exact',
    'keydown.shift.enter.exact',
    '',
    'keydown.left',
    'keydown.period',
  ]);
});
