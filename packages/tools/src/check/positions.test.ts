import { beforeAll, expect, test } from 'vitest';
import { SourceText } from '../read/source-text';
import { createProject, findingsIn, IMPORTS, unmarked } from '../test-support/project';
import { formatFinding } from './format';

const widget = (options: string) =>
  `${IMPORTS}@Widget({ selector: '.a', ${options} })\nexport class A { dish = { name: '' }; }\n`;

const templates = {
  crlf: '<p>\r\n  {{ dish.name }}\r\n  {{\r\n    dish.«nmae»\r\n  }}\r\n</p>',
  'crlf in an attribute': '<p\r\n  x:class="{\r\n    a: dish.«nmae» }"></p>',
  'lone carriage returns': '<p>\r\r{{ dish.«nmae» }}</p>',
  entities: '<p>&amp;&nbsp;&#x1F35C; &copy {{ 1 &lt; 2 &amp;&amp; dish.«nmae» }}</p>',
  'entities in an attribute': '<p x:if="&quot;&NotEqualTilde;&copy=&quot; &amp;&amp; dish.«nmae»"></p>',
  'an entity first, and in the name': '&lt;{{ dish.«nm&#97;e» }}',
  'non-Latin text': `<p title="🍜 拉麺">قائمة 𠮷野家 {{ '👩‍🍳' + dish.«имя» }}</p>`,
  'a first line break that the parser drops': '<pre>\n\n{{ dish.«nmae» }}</pre>',
  'a stray end tag': 'a</b> {{ dish.«nmae» }}',
  'text that the parser moves': '<table><tr><td>a</td></tr>{{ dish.«nmae» }}</table>',
  'tags that close themselves': '<a-b/><slot /><a-b x:prop:myName = dish.«nmae» ></a-b>',
  'a syntax error after an entity': `<p x:if='1 &lt; «)»'></p>`,
};

const scripts = {
  escapes: widget(String.raw`template: '<p title=\'a\'>\n\t\x41\u00e9\u{1F35C}\\ {{ dish.«nmae» }}</p>'`),
  'an escape in the name': widget(String.raw`template: "{{ dish.«nm\u0061e» }}"`),
  'a continued line': widget("template: '<p>\\\n{{ dish.«nmae» }}</p>'"),
  'a template string in a template string': widget('template: `{{ \\`\\${dish.«nmae»}\\` }}`'),
  'escapes and entities': widget(String.raw`template: '<p x:if="\'\u0026lt;\' &amp;&amp; dish.«nmae»"></p>'`),
  'crlf in a script': widget('template: `\n<p>\n{{ dish.«nmae» }}</p>`').replaceAll('\n', '\r\n'),
  'non-Latin text in a script': `// 🍜 拉麺\n${widget("template: '𠮷 {{ dish.«nmae» }}'")}`,
};

const marked = { html: '<p>é</p>{{ dish.«nmae» }}', ts: widget("template: '{{ dish.«nmae» }}'") };
let findings: ReturnType<typeof findingsIn>;
const markedIn = (file: string) =>
  findings.filter((finding) => finding.file === file).map(({ marked }) => marked);

beforeAll(() => {
  const files = { 'bom-script.ts': `\ufeff${marked.ts}`, 'raw.html': marked.html };
  const encoded = {
    bom: `\ufeff${marked.html}`,
    'utf-16': Buffer.from(`\ufeff${unmarked(marked.html)}`, 'utf16le'),
  };
  for (const [name, html] of Object.entries({ ...templates, ...encoded }))
    Object.assign(files, { [`${name}.html`]: html, [`${name}.ts`]: widget(`templateUrl: './${name}.html'`) });
  for (const [name, code] of Object.entries(scripts)) files[`${name}.ts`] = code;
  files['raw.ts'] = `import template from './raw.html?raw';\n${widget('template')}`;
  findings = findingsIn(createProject(files, { types: ['vite/client'] }));
});

test.each(Object.entries(templates))('a file with %s', (name, html) =>
  expect(markedIn(`${name}.html`)).toEqual([html]),
);
test.each(Object.entries(scripts))('an inline template with %s', (name, code) =>
  expect(markedIn(`${name}.ts`)).toEqual([code]),
);

test('a byte-order mark takes no column, and an imported file is read too', () => {
  expect(['bom.html', 'utf-16.html', 'raw.html', 'bom-script.ts'].flatMap(markedIn)).toEqual([
    marked.html,
    marked.html,
    marked.html,
    marked.ts,
  ]);
});

test.each([
  ['a\r\n\t{{ «b» }}\r\nc', '2:5', ['2 |   {{ b }}', '  |      ~']],
  ['拉麺 🍜 e\u0301 «名前»', '1:10', ['1 | 拉麺 🍜 e\u0301 名前', '  |           ~~~~']],
  ['a «b\nc» d', '1:3', ['1 | a b', '  |   ~']],
  [`${'a'.repeat(200)}«b»`, '1:201', [`1 | …${'a'.repeat(80)}b`, `  | ${' '.repeat(81)}~`]],
])('the marks stand under the mistake in %j', (source, place, frame) => {
  const span = { start: source.indexOf('«'), end: source.indexOf('»') - 1 };
  const file = { fileName: '/project/a.html', text: unmarked(source) };
  const printed = formatFinding({ file, span, severity: 'error', message: 'No.' }, '/project');
  expect(printed.split('\n')).toEqual([`a.html:${place} - error: No.`, '', ...frame]);
});

test('replaced text stands for what it replaced', () => {
  const source = SourceText.at('a&lt;b', 10).replace(/&lt;/g, () => '<');
  expect([source.text, source.span(1, 2), source.span(2, 3)]).toEqual([
    'a<b',
    { start: 11, end: 15 },
    { start: 15, end: 16 },
  ]);
});
