// @vitest-environment node
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { defineSettings, toYodeckForm } from '..';
import { createProject, svg, type Files } from './test-support/project';

const declaring = (fields: string) =>
  `import { defineSettings } from '@vitrine/player-bridge'; export default defineSettings(${fields});`;

async function formOf(files: Files, options = {}) {
  const project = createProject(files, options);
  await project.build();
  expect(Object.keys(project.zipped())).not.toContain('widget.form.json');
  return JSON.parse(project.read('dist/widget.form.json').toString());
}

test('finds the declaration and runs only what it depends on', async () => {
  const form = await formOf({
    '.env': 'VITE_TITLE=Café',
    'src/touches-dom.ts': "document.title = 'Menu'; export const type = 1;",
    'src/limits.ts': 'export const most: number = 4;',
    'src/main.ts': `
      import { connectPlayer, defineSettings as declare } from '@vitrine/player-bridge';
      import { most } from './limits';
      import { type } from './touches-dom';
      const root = document.querySelector('main');
      enum Side { Left = 'left' }
      export const options: string[] = [Side.Left];
      for (const side of ['right']) options.push(side);
      const player = connectPlayer({ settings: declare({
        title: { type: 'text', default: import.meta.env.VITE_TITLE },
        columns: count(),
        side: { type: 'select', options },
      }) });
      function count() { return { type: 'number', max: most } as const; }
      root.append(type, options, player);`,
  });
  const declaration = defineSettings({
    title: { type: 'text', default: 'Café' },
    columns: { type: 'number', max: 4 },
    side: { type: 'select', options: ['left', 'right'] },
  });
  expect(form).toEqual(toYodeckForm(declaration));
});

test('leaves a default that is a bundled file out of the form', async () => {
  const form = await formOf({
    'src/logo.svg': svg(1),
    'src/main.ts': `import logo from './logo.svg'; ${declaring(`{
      imported: { type: 'image', default: logo },
      located: { type: 'image', default: new URL('./logo.svg', import.meta.url).href },
    }`)}`,
  });
  expect(form.data).toEqual({ imported: '', located: '' });
});

test('asks which of two declarations is meant, and takes the answer', async () => {
  const files = {
    'src/main.ts': "import './a'; import './b';",
    'src/a.ts': declaring("{ a: { type: 'text' } }"),
    'src/b.ts': declaring("{ b: { type: 'text' } }"),
  };
  await expect(formOf(files)).rejects.toThrow(/a\.ts and .*b\.ts.*vitrine\(\{ settings \}\)/);
  expect((await formOf(files, { settings: 'src/b.ts' })).fields).toEqual(['b']);
  await expect(formOf(files, { settings: 'src/c.ts' })).rejects.toThrow(/no defineSettings call in .*c\.ts/);
});

test.each([
  ["{ a: { type: 'text', default: document.title } }", 'document is not defined'],
  ["{ a: { type: 'txt' } }", 'txt'],
])('stops the build when %s cannot be run', async (fields, cause) => {
  await expect(formOf({ 'src/main.ts': declaring(fields) })).rejects.toThrow(
    new RegExp(`main\\.ts: the form is made by running.*${cause}`),
  );
});

test.each([
  ['// No call of defineSettings() here.', {}],
  [declaring('window.fields'), { settings: false as const }],
])('writes no form for %s with %j', async (main, options) => {
  const project = createProject({ 'src/main.ts': main }, options);
  await project.build();
  expect(readdirSync(`${project.root}/dist`).filter((name) => name.startsWith('widget'))).toEqual([
    'widget.zip',
  ]);
});
