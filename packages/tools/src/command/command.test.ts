import { spawn, spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createProject, emptyFolder, toolsFolder, tsconfig, write } from '../test-support/project';

const bin = join(toolsFolder, 'bin/vitrine.js');

function vitrine(cwd: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], { cwd, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

const menu = (members = "title = '';", template = "templateUrl: './menu.html'") =>
  `import { Widget } from '@vitrine/widget';\n@Widget({ selector: '.menu', ${template} })\nexport class Menu { ${members} }\n`;

test('prints each finding with its marked source, and fails', () => {
  const folder = createProject({
    'src/menu.ts': menu("title: number = '';"),
    'src/menu.html': '<h1>\n  {{ titel }}\n</h1>',
  });
  expect(vitrine(folder, 'check')).toEqual({
    status: 1,
    output: `src/menu.html:2:6 - error: "titel" is not defined on Menu. Did you mean "title"?

2 |   {{ titel }}
  |      ~~~~~

src/menu.ts:3:21 - error TS2322: Type 'string' is not assignable to type 'number'.

3 | export class Menu { title: number = ''; }
  |                     ~~~~~

Found 2 errors. Checked 1 template.
`,
  });
});

test('passes with a warning, follows references, and names what it could not check', () => {
  const folder = createProject({
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: './tsconfig.app.json' }] }),
    'tsconfig.app.json': tsconfig(
      { noUnusedLocals: true, composite: true, emitDeclarationOnly: true },
      { include: ['src'] },
    ),
    'src/menu.ts': menu('private left = 0; tick() { this.left = 1; }'),
    'src/menu.html': '{{ left }}',
    'src/other.ts': menu('', 'template: String(1)').replace('Menu', 'Other'),
  });
  const { status, output } = vitrine(join(folder, 'src'), 'check');
  expect(output).toMatch(/^menu.ts:3:29 - warning: tick changes "left"/);
  expect(output).toContain(
    'Found no errors and 1 warning. Checked 1 template. Known only at run time, and not checked: the template of Other.',
  );
  expect(status).toBe(0);
});

test.each([
  [['check'], undefined, /check: there is no tsconfig.json in .*\. Run `npx tsc --init`\./],
  [['check', '-p', 'gone.json'], undefined, /check: there is no .*gone.json\. Give --project/],
  [
    ['check'],
    '5.4.5',
    /check: TypeScript 5.4.5 is too old: it takes 5.5 to 6\. Run `npm install -D typescript@6`\./,
  ],
  [['check', '--watch'], '7.0.2', /check: TypeScript 7.0.2 is too new/],
  [['chekc'], undefined, /chekc: there is no such command. Did you mean "check"\?/],
  [['check', '--wacth'], undefined, /check: there is no option --wacth\. Write vitrine check \[--watch]/],
  [['check', '--project'], undefined, /check: --project takes a value/],
  [['check', 'menu.ts'], undefined, /check: it checks a whole project/],
])('%j with TypeScript %s is refused in one line', (args, version, message) => {
  const folder = emptyFolder();
  if (version) write(folder, { 'node_modules/typescript/package.json': JSON.stringify({ version }) });
  const { status, output } = vitrine(folder, ...args);
  expect(output).toMatch(/^\[vitrine] .*\n$/);
  expect(output).toMatch(message);
  expect(status).toBe(1);
});

test('without a command it prints its help', () => {
  expect(vitrine(emptyFolder())).toEqual({
    status: 0,
    output: expect.stringContaining('vitrine check [--watch]'),
  });
});

test('--watch follows templates, classes and new files', async () => {
  const folder = createProject({ 'menu.ts': menu() });
  const child = spawn(process.execPath, [bin, 'check', '--watch'], { cwd: folder });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const next = async (words: string) => {
    await vi.waitFor(() => expect(output).toContain(words), 30_000);
    output = '';
  };

  await next('There is no template at');
  write(folder, { 'menu.html': '{{ name }}' });
  await next('"name" is not defined on Menu');
  write(folder, { 'menu.ts': menu("name = '';") });
  await next('Found no errors');
  write(folder, { 'more/other.ts': menu('', "template: '{{ a }}'") });
  await next('more/other.ts:2:44 - error');
  rmSync(join(folder, 'more/other.ts'));
  await next('Found no errors');
});
