import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createProject, IMPORTS, write } from '../test-support/project';
import { startServer } from '../test-support/tsserver';

const menu = (template: string) => `${IMPORTS}import type { Dish } from './row';
@Widget({ selector: '.menu', template: \`${template}\` })
export class Menu {
  /** What the board is called. */
  private title = '';
  dishes: Dish[] = [];
  chosen = signal<Dish | undefined>(undefined);
  stage: 'new' | 'booked' = 'new';
  onWidgetInit() {}
}
`;
const files = {
  'menu.ts': menu(''),
  'row.ts': `${IMPORTS}export interface Dish { name: string; price: number }
@Widget({ selector: 'dish-row', templateUrl: './row.html' })
class Row { @Prop() label = ''; dish!: Dish; }`,
  'row.html': '<b>{{ label }}</b>\r\n{{ dish.name }}',
};

let folder: string;
let server: ReturnType<typeof startServer>;
let text: string;

beforeAll(() => {
  folder = createProject(files, { plugins: [{ name: '@vitrine/tools/typescript' }] });
  server = startServer(folder);
});
afterAll(() => server.stop());

/** Puts unsaved text into the editor, and gives the place of the `¦` in it. */
async function edit(marked: string, name = 'menu.ts') {
  const file = join(folder, name);
  text = marked.replace('¦', '');
  await server.request('updateOpen', { openFiles: [{ file, fileContent: text }] });
  const lines = marked.split('¦')[0].split('\n');
  return { file, line: lines.length, offset: lines.at(-1)!.length + 1 };
}

/** The line of a span, with the span marked. */
function marked({ start, end }, file = 'menu.ts') {
  const source = basename(file) === 'menu.ts' ? text : readFileSync(join(folder, basename(file)), 'utf8');
  const line = source.split(/\r?\n/)[start.line - 1];
  return `${line.slice(0, start.offset - 1)}«${line.slice(start.offset - 1, end.offset - 1)}»${line.slice(end.offset - 1)}`.trim();
}

const complete = async (template: string) =>
  (await server.request('completionInfo', await edit(menu(template))))?.entries.map(({ name }) => name);

test('errors follow the unsaved text', async () => {
  const found = await server.request(
    'semanticDiagnosticsSync',
    await edit(menu('\n{{ chosen.nmae }}\n<a :href="title"></a>\n')),
  );
  expect(found.map((each) => [marked(each), each.category, each.text.split('. ').at(-1)])).toEqual([
    ['{{ chosen.«nmae» }}', 'error', 'Did you mean "name"?'],
    ['<a «:href»="title"></a>', 'error', 'Write x:attr:href.'],
  ]);
  expect(await server.request('semanticDiagnosticsSync', await edit(menu('{{ chosen.name }}')))).toEqual([]);
});

test("a template file's errors show at its templateUrl", async () => {
  const place = await edit(files['row.ts'], 'row.ts');
  expect(await server.request('semanticDiagnosticsSync', place)).toEqual([]);
  write(folder, { 'row.html': '\n{{ lable }}' });
  const [found] = await server.request('semanticDiagnosticsSync', place);
  write(folder, files);
  expect(found.text).toBe('row.html:2:4: "lable" is not defined on Row. Did you mean "label"?');
  expect(marked(found, 'row.ts')).toContain("«'./row.html'»");
});

test('a private member that only the template reads is not called unused', async () => {
  const unused = async (template: string) =>
    (await server.request('suggestionDiagnosticsSync', await edit(menu(template)))).some(({ text }) =>
      text.includes("'title'"),
    );
  expect([await unused(''), await unused('{{ title }}')]).toEqual([true, false]);
});

test.each([
  ['{{ chosen.¦ }}', ['name', 'price']],
  ['{{ chosen.na¦ }}', ['name', 'price']],
  ['<p x:for="dish in dishes" x:text="String(dish.¦)"></p>', ['name', 'price']],
  [`<p x:if="stage === '¦'"></p>`, ['new', 'booked']],
])('%s is completed', async (template, names) =>
  expect((await complete(template)).sort()).toEqual(names.sort()),
);

test.each([
  '{{ ¦ }}',
  '{{ ti¦ }}',
  '{{ dish¦ }}',
  '<b x:text="¦"></b>',
  '<b x:on:click="¦"></b>',
  '{{ 1 + ¦ }}',
])('a name in %s may become a local, a member or a global, and nothing else', async (inner) => {
  const names = await complete(`<p x:for="dish in dishes">${inner}</p>`);
  expect(names).toEqual(expect.arrayContaining(['dish', 'title', 'chosen', 'xctx', 'Math']));
  expect(names.filter((name) => /^(__|window$|onWidgetInit$)/.test(name))).toEqual([]);
});

test('a completion and a hover give the type and the comment', async () => {
  const place = await edit(menu('\n{{ ti¦tle }}\n'));
  const hover = await server.request('quickinfo', place);
  expect([marked(hover), hover.displayString, hover.documentation]).toEqual([
    '{{ «title» }}',
    '(property) Menu.title: string',
    'What the board is called.',
  ]);
  const [details] = await server.request('completionEntryDetails', { ...place, entryNames: ['title'] });
  expect(details.documentation[0].text).toBe('What the board is called.');
  const local = await server.request(
    'quickinfo',
    await edit(menu('<p x:for="dish in dishes">{{ di¦sh }}</p>')),
  );
  expect(local.displayString).toBe('const dish: Dish');
});

test.each([
  ['{{ ti¦tle }}', "private «title» = '';"],
  ['{{ chosen.pri¦ce }}', 'export interface Dish { name: string; «price»: number }'],
  ['\n<p x:for="dish in dishes">\n{{ di¦sh }}</p>', '<p x:for="«dish» in dishes">'],
  ['<dish-row x:prop:la¦bel="title" />', "class Row { @Prop() «label» = ''; dish!: Dish; }"],
])('%j leads to its definition', async (template, line) => {
  const { definitions } = await server.request('definitionAndBoundSpan', await edit(menu(template)));
  expect(definitions.map((each) => marked(each, each.file))).toEqual([line]);
});

async function rename(source: string) {
  const { info, locs } = await server.request('rename', await edit(source));
  const places = locs.flatMap(({ file, locs }) =>
    locs.map((each) => `${each.prefixText ?? ''}${marked(each, file)}`),
  );
  return info.canRename && places.sort();
}

test('a rename reaches the class and the template, from either', async () => {
  const source = menu('\n{{ title }}\n<p x:class="{ title }">title</p>\n');
  const places = ["private «title» = '';", 'title: <p x:class="{ «title» }">title</p>', '{{ «title» }}'];
  expect(await rename(source.replace('{{ ti', '$&¦'))).toEqual(places);
  expect(await rename(source.replace('private ti', '$&¦'))).toEqual(places);
});

test('a rename and a search reach other widgets and their template files', async () => {
  const source = menu('\n{{ chosen.na¦me }}\n');
  const places = [
    'export interface Dish { «name»: string; price: number }',
    '{{ chosen.«name» }}',
    '{{ dish.«name» }}',
  ];
  expect(await rename(source)).toEqual(places);
  const { refs } = await server.request('references', await edit(source));
  expect(refs.map((each) => marked(each, each.file)).sort()).toEqual(places);
  expect(await rename(menu('<p x:on:click="$ev¦ent.x"></p>'))).toBe(false);
});

test('the rest of the file is served as without the plugin', async () => {
  const place = await edit(menu('{{ title }}').replace('Init() {', '$& this.¦'));
  const { entries } = await server.request('completionInfo', place);
  expect(entries.map(({ name }) => name).sort()).toEqual([
    'chosen',
    'dishes',
    'onWidgetInit',
    'stage',
    'title',
  ]);
  const { childItems } = await server.request('navtree', place);
  expect(childItems.find(({ text }) => text === 'Menu').childItems).toHaveLength(5);
});
