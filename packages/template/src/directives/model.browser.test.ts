import { expect, test } from 'vitest';
import { useTemplatePage } from '../test-support/page';

const browser = useTemplatePage();
const run = (code) => browser.page.evaluate(`(async () => { ${code}; await nextTick(); })()`);
const read = (expression) =>
  browser.page.evaluate(`nextTick().then(() => JSON.parse(JSON.stringify(${expression})))`);
const mount = (template, state) => run(`mount(${JSON.stringify(template)}, ${JSON.stringify(state)})`);

test('text, textarea, range and date follow both ways, on nested paths', async () => {
  await mount(
    '<input id="a" x:model="user.name"><textarea x:model="user.bio"></textarea><input id="r" type="range" x:model="n" x:attr:max="500"><input id="d" type="date" x:model="day">',
    { user: { name: 'A', bio: null }, n: 300, day: '2020-01-02' },
  );
  expect(await read(`[...root.children].map((field) => field.value)`)).toEqual([
    'A',
    '',
    '300',
    '2020-01-02',
  ]);
  for (const [selector, text] of [
    ['#a', 'B'],
    ['textarea', 'x\ny'],
    ['#r', '7'],
    ['#d', '2021-03-04'],
  ])
    await browser.page.fill(selector, text);
  expect(await read('[state, errors]')).toEqual([
    { user: { name: 'B', bio: 'x\ny' }, n: 7, day: '2021-03-04' },
    [],
  ]);
  await run(`state.day = new Date('2022-05-06')`);
  expect(await read(`$('#d').value`)).toBe('2022-05-06');
  await browser.page.fill('#d', '2023-01-01');
  expect(await read('state.day.getUTCFullYear()')).toBe(2023);
});

test('the caret stays when typing in the middle, and trim does not eat a space', async () => {
  await mount('<input x:model.trim="text">', { text: 'ad' });
  await run(`$('input').focus(); $('input').setSelectionRange(1, 1)`);
  await browser.page.keyboard.type('bc');
  expect(await read(`[state.text, $('input').selectionStart]`)).toEqual(['abcd', 3]);
  await browser.page.keyboard.press('End');
  await browser.page.keyboard.type(' e ');
  expect(await read(`[state.text, $('input').value]`)).toEqual(['abcd e', 'abcd e ']);
});

test('a number edited from 1.002 to 1.00 is 1 and keeps its text; an empty one is null', async () => {
  await mount('<input type="number" x:model="n">', { n: 1.002 });
  await browser.page.press('input', 'End');
  await browser.page.keyboard.press('Backspace');
  expect(await read(`[state.n, $('input').value]`)).toEqual([1, '1.00']);
  await browser.page.fill('input', '');
  expect(await read('state')).toEqual({ n: null });
  await browser.page.keyboard.type('-1e2');
  expect(await read(`[state.n, $('input').value]`)).toEqual([-100, '-1e2']);
});

test('neither side is written while an IME composition is open', async () => {
  browser.closeTabAfter();
  await mount('<input x:model="text">', { text: '' });
  await browser.page.focus('input');
  const session = await browser.page.context().newCDPSession(browser.page);
  await session.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  expect(await read('state.text')).toBe('');
  await run(`state.text = 'other'`);
  expect(await read(`$('input').value`)).toBe('にほ');
  await session.send('Input.insertText', { text: '日本' });
  expect(await read(`[state.text, $('input').value]`)).toEqual(['日本', '日本']);
});

test('a select finds its option when that arrives or changes', async () => {
  await mount(
    '<select x:model="id"><option x:for="(n, at) in ids" x:key="at" x:attr:value="n">{{ n }}</option></select>',
    { id: 2, ids: [] },
  );
  await run('state.ids = [1, 2, 3]');
  expect(await read(`[$('select').value, state.id]`)).toEqual(['2', 2]);
  await run('state.ids = [2, 1]');
  expect(await read(`$('select').selectedIndex`)).toBe(0);
  await browser.page.selectOption('select', '1');
  expect(await read('state.id')).toBe(1);
});

test('radios, checkboxes and options give the value that they were bound to', async () => {
  await mount(
    `<input id="yes" type="radio" name="r" x:model="answer" x:attr:value="true"><input id="no" type="radio" name="r" x:model="answer" x:attr:value="false">
     <input id="flag" type="checkbox" x:model="flag"><input class="box" x:for="user in users" type="checkbox" x:model="ticked" x:attr:value="user">
     <select multiple x:model="picked"><option x:for="user in users" x:attr:value="user">{{ user.id }}</option></select>`,
    { answer: true, flag: false, users: [{ id: 1 }, { id: 2 }], ticked: [], picked: [] },
  );
  expect(await read(`$('#yes').checked`)).toBe(true);
  for (const selector of ['#no', '#flag', '.box >> nth=0', '.box >> nth=1', '.box >> nth=0'])
    await browser.page.click(selector);
  await browser.page.selectOption('select', [{ index: 0 }, { index: 1 }]);
  expect(
    await read('[state.answer, state.flag, state.ticked, state.picked, state.ticked[0] === state.users[1]]'),
  ).toEqual([false, true, [{ id: 2 }], [{ id: 1 }, { id: 2 }], true]);
  await run('state.ticked.splice(0, 1, state.users[0]); state.picked.shift(); state.answer = true');
  expect(
    await read(`[...root.querySelectorAll('input, option')].map((field) => field.matches(':checked'))`),
  ).toEqual([true, false, true, true, false, false, true]);
});

test.each(['script', 'button'])('after a reset by %s, model and fields agree', async (by) => {
  await mount(
    `<form><input value="start" x:model="text"><input type="checkbox" value="a" x:model="tags"><input type="checkbox" value="b" x:model="tags">
     <input type="radio" name="r" value="x" x:model="choice"><input type="radio" name="r" value="y" checked x:model="choice">
     <select x:model="size"><option>s</option><option>m</option></select><button type="reset">Reset</button></form>`,
    { text: 'typed', tags: ['a', 'b'], choice: 'x', size: 'm' },
  );
  if (by === 'script') await run(`$('form').reset()`);
  else await browser.page.click('button');
  await expect.poll(() => read('state')).toEqual({ text: 'start', tags: [], choice: 'y', size: 's' });
  expect(
    await read(`[$('input').value, ...[...root.querySelectorAll(':checked')].map((field) => field.value)]`),
  ).toEqual(['start', 'y', 's']);
});

test('debounced text survives other updates, and is not written after dispose', async () => {
  browser.closeTabAfter();
  await browser.page.clock.install();
  await browser.page.clock.pauseAt(Date.now() + 60_000);
  await mount(`<input x:model="form.text" x:model:config='{"debounce": 500, "trim": true}'>{{ form.n }}`, {
    form: { text: '', n: 0 },
  });
  await browser.page.fill('input', 'typed ');
  await run('state.form = { text: "", n: 1 }; view.refresh()');
  expect(await read(`[$('input').value, state.form.text]`)).toEqual(['typed ', '']);
  await browser.page.clock.runFor(500);
  expect(await read('state.form.text')).toBe('typed');
  await browser.page.fill('input', 'late');
  await run('view.dispose()');
  await browser.page.clock.runFor(1000);
  expect(await read('state.form.text')).toBe('typed');
});

test.each([
  ['{ lazy: true }', 'ab'],
  ["{ updateOn: 'blur' }", ''],
])('with %s the model waits, and x:model:change hears old and new', async (config, afterEnter) => {
  await mount(
    `<input x:model="text" x:model:config="${config}" x:model:change="(...)">`.replace(
      '(...)',
      '(before, now) => log.push([before, now])',
    ),
    { text: '', log: [] },
  );
  await browser.page.type('input', 'ab');
  expect(await read('state.text')).toBe('');
  await browser.page.keyboard.press('Enter');
  expect(await read('state.text')).toBe(afterEnter);
  await run(`$('input').blur()`);
  expect(await read('state.log')).toEqual([['', 'ab']]);
});

test('a handler sees the new value, and a model that refuses one takes the field back', async () => {
  await run(
    `mount('<input x:on:input="seen = text" x:model="text">', { seen: '', kept: '', get text() { return this.kept; }, set text(value) { this.kept = value.slice(0, 2); } })`,
  );
  await browser.page.type('input', 'abc');
  expect(await read(`[state.seen, $('input').value]`)).toEqual(['ab', 'ab']);
});

test('typing into items[index] keeps the field', async () => {
  await mount('<input x:for="(item, index) in items" x:model="items[index]">', { items: ['', '', 'ab'] });
  await browser.page.locator('input').nth(1).pressSequentially('abc');
  expect(await read('state.items')).toEqual(['', 'abc', 'ab']);
});

test('x:attr:value and x:attr:checked reach a control that the user has edited', async () => {
  await mount('<input id="t" x:attr:value="text"><input id="c" type="checkbox" x:attr:checked="on">', {
    text: 'a',
    on: false,
  });
  await browser.page.fill('#t', 'typed');
  await browser.page.click('#c');
  await run(`state.text = 'b'; state.on = true`);
  await run('state.on = false');
  expect(await read(`[$('#t').value, $('#c').checked]`)).toEqual(['b', false]);
});

test('one edit is one change, for lists and dates too', async () => {
  await run(`mount('<select multiple x:model="sizes" x:model:change="count++"><option>s</option></select><input type="date" x:model="day" x:model:change="count++">',
    { sizes: [], day: new Date(0), count: 0 })`);
  await browser.page.selectOption('select', 's');
  await browser.page.fill('input', '2020-01-01');
  expect(await read('state.count')).toBe(2);
});

test('a pending debounce does not write into an IME composition', async () => {
  browser.closeTabAfter();
  await browser.page.clock.install();
  await browser.page.clock.pauseAt(Date.now() + 60_000);
  await mount('<input x:model.debounce="text">', { text: '' });
  await browser.page.fill('input', 'a');
  const session = await browser.page.context().newCDPSession(browser.page);
  await session.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  await browser.page.clock.runFor(1000);
  expect(await read('state.text')).toBe('');
  await session.send('Input.insertText', { text: '日' });
  await browser.page.clock.runFor(1000);
  expect(await read('state.text')).toBe('a日');
});
