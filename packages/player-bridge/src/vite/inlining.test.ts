// @vitest-environment node
import { expect, test } from 'vitest';
import { createProject, widgetWith, type Files } from './test-support/project';

const files = { 'src/a.html': '<p>A</p>', 'src/a.css': '.a{}', 'src/b.css': '.b{}' };
const optionsOf = async (main: string, more: Files = {}) =>
  (await createProject({ ...files, ...more, 'src/main.ts': main }).run()).Board.options;

test('inlines files relative to the source that names them, after its own styles', async () => {
  const options = await optionsOf("export { Board } from './deep/board';", {
    'src/deep/board.ts': `import { Widget } from '../framework';
      // Größe 😀 moves the offsets of bytes and characters apart.
      @Widget({ styleUrls: ['../b.css', 'a.css'], templateUrl: './a.html', styles: ['.own{}'], })
      export class Board {}`,
    'src/deep/a.html': '<p>`${deep}` \\ "</p>',
    'src/deep/a.css': '.deep{}',
  });
  expect(options).toEqual({ template: '<p>`${deep}` \\ "</p>', styles: ['.own{}', '.b{}', '.deep{}'] });
});

test.each([
  "import { Widget as W } from './framework'; @W({ 'templateUrl': `./a.html`, styleUrls: ['./a.css'] })",
  "import * as v from './framework'; @v.Widget({ templateUrl: './a.html', styleUrls: ['./a.css'] as const })",
  `import { Widget } from './framework';
   const templateUrl = './a.html', styleUrls = ['./a.css'];
   const options = { templateUrl, styleUrls } satisfies object;
   @Widget(options)`,
])('understands %s', async (start) => {
  expect(await optionsOf(`${start} export class Board {}`)).toEqual({
    template: '<p>A</p>',
    styles: ['.a{}'],
  });
});

test('keeps styles that come from a spread, and URLs that are on a server', async () => {
  const source = widgetWith("{ ...{ styles: '.base{}' }, styleUrls: ['https://a.test/x.css', './a.css'] }");
  expect(await optionsOf(source)).toEqual({
    styles: ['.base{}', '.a{}'],
    styleUrls: ['https://a.test/x.css'],
  });
});

test('leaves other objects, comments and line numbers alone', async () => {
  const project = createProject({
    ...files,
    'src/main.ts': `${widgetWith("{ styleUrls: [\n'./a.css',\n'./b.css'\n] }")}
      // @Widget({ templateUrl: './gone.html' })
      export const other = { templateUrl: './gone.html' };
      export const stack = new Error().stack;`,
  });
  const server = await project.serve({ server: { middlewareMode: true, ws: false, watch: null } });
  const { other, stack } = await server.ssrLoadModule('/src/main.ts');
  expect(other).toEqual({ templateUrl: './gone.html' });
  expect(server.ssrRewriteStacktrace(stack)).toContain('main.ts:9:');
});

const encodings = {
  'UTF-8 with a byte-order mark': (text: string) => Buffer.from(`\ufeff${text}`),
  CRLF: (text: string) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'UTF-16 LE': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text: string) => Buffer.from(text, 'utf16le'),
};

test.each(Object.entries(encodings))('reads %s like a clean file', async (_, encode) => {
  const [template, css] = ['<pre>Καλημέρα\n日本 😀</pre>\n', 'pre::after {\n  content: "é";\n}\n'];
  const source = widgetWith("{ templateUrl: './a.html', styleUrls: ['./a.css'] }");
  const options = await optionsOf(source, { 'src/a.html': encode(template), 'src/a.css': encode(css) });
  expect(options).toEqual({ template, styles: [css] });
});

test('refuses a legacy encoding instead of garbling it', async () => {
  const options = optionsOf(widgetWith("{ templateUrl: './a.html' }"), {
    'src/a.html': Buffer.from('<p>Café au lait</p>', 'latin1'),
  });
  await expect(options).rejects.toThrow(/a\.html: the file is neither UTF-8 nor UTF-16.*Save it as UTF-8/);
});

test('refuses an @import that Vite would garble', async () => {
  const options = optionsOf(widgetWith("{ styleUrls: ['./a.css'] }"), {
    'src/a.css': '@import "b.css";',
    'src/b.css': encodings['UTF-16 LE']('p {}'),
  });
  await expect(options).rejects.toThrow(/b\.css: @import reads only UTF-8/);
});

test('names a file that is missing, and the source that asks for it', async () => {
  await expect(optionsOf(widgetWith("{ styleUrls: ['./gone.css'] }"))).rejects.toThrow(
    /main\.ts: styleUrls '\.\/gone\.css' leads to .*gone\.css, which is no file/,
  );
});
