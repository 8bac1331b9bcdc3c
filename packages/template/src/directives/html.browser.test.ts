import { expect, test } from 'vitest';
import { useTemplatePage } from '../test-support/page';

const browser = useTemplatePage(
  { policy: "script-src 'self'; require-trusted-types-for 'script'; trusted-types vitrine dompurify" },
  `import DOMPurify from 'dompurify'; Object.assign(window, { DOMPurify, dirty: '<b onclick="alert(1)">bold</b><script>alert(1)</scr' + 'ipt>' });`,
);
const evaluate = (code) => browser.page.evaluate(code);

test.each(['{}', '{ RETURN_TRUSTED_TYPE: true }'])(
  'under Trusted Types, DOMPurify with %s cleans x:html',
  async (options) => {
    await evaluate(
      `setSanitizer((markup) => DOMPurify.sanitize(markup, ${options})); mount('<p x:html="dirty"></p>', { dirty })`,
    );
    expect(await evaluate('[root.innerHTML, errors]')).toEqual(['<p><b>bold</b></p>', []]);
  },
);

test('without a sanitiser a string is refused by the page, and a TrustedHTML is accepted', async () => {
  await evaluate(`mount('<p x:html="content"></p>', { content: dirty })`);
  expect(await evaluate('[root.innerHTML, errors]')).toEqual([
    '<p></p>',
    [expect.stringContaining('TrustedHTML')],
  ]);
  await evaluate('state.content = DOMPurify.sanitize(dirty, { RETURN_TRUSTED_TYPE: true }); nextTick()');
  expect(await evaluate('root.innerHTML')).toBe('<p><b>bold</b></p>');
});

test('html templates work under Trusted Types', async () => {
  await evaluate('mount(() => html`<p>${dirty}</p>`)');
  expect(await evaluate('[root.textContent === dirty, errors]')).toEqual([true, []]);
});
