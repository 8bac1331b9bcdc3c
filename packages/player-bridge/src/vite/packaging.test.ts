// @vitest-environment node
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { vitrine } from '.';
import { createProject, svg, widgetWith } from './test-support/project';

const files = {
  'src/main.ts': widgetWith("{ templateUrl: './a.html', styleUrls: ['./a.css'] }"),
  'src/a.html': '<img src="./logo.svg">',
  'src/a.css': '.card { inset: 0; color: #ff000080; & p { margin: 0 } }',
  'src/logo.svg': svg(1, 5000),
  'public/data/menü.json': '{}',
  'public/.DS_Store': 'finder',
};
const withoutHashes = (paths: string[]) => paths.map((path) => path.replace(/-[\w-]{8}\./, '.'));

test('zips the page, one script, the assets and the public folder, without source maps', async () => {
  const project = createProject(files);
  await project.build({ build: { sourcemap: true } });
  const zipped = project.zipped();
  expect(withoutHashes(Object.keys(zipped))).toEqual([
    'assets/index.js',
    'assets/logo.svg',
    'data/menü.json',
    'index.html',
  ]);
  for (const path in zipped) expect(Buffer.from(zipped[path])).toEqual(project.read(`dist/${path}`));
  expect(project.warnings).toEqual([]);
});

test('gives the same bytes in another folder, year and time zone', async ({ onTestFinished }) => {
  const [first, second] = [createProject(files), createProject(files)];
  await first.build();
  vi.stubEnv('TZ', 'Pacific/Kiritimati');
  vi.setSystemTime('2041-07-01');
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs());
  await second.build();
  expect(second.read('dist/widget.zip').equals(first.read('dist/widget.zip'))).toBe(true);
});

test.each([true, false])('lowers script and CSS for Chrome 60 with minify: %s', async (minify) => {
  const project = createProject({
    ...files,
    'src/main.ts': `${files['src/main.ts']} window.a = window.b?.c ?? 1;`,
  });
  await project.build({ build: { minify } });
  const [, bytes] = Object.entries(project.zipped()).find(([path]) => path.endsWith('.js'))!;
  const script = Buffer.from(bytes).toString();
  expect(script).toContain('.card p{margin:0}');
  expect(script).toContain('rgba(255,0,0,.5)');
  expect(script).not.toMatch(/inset|\?\.|\?\?|import\.meta/);
});

test('hands the zip to a caller of the build API that writes nothing', async () => {
  const project = createProject(files, { name: 'menu' });
  const { output } = (await project.build({ build: { write: false } })) as any;
  expect(output.map(({ fileName }) => fileName)).toContain('menu.zip');
  expect(existsSync(join(project.root, 'dist'))).toBe(false);
});

test('builds several pages only with packaging off', async () => {
  const pages = { ...files, 'second.html': '<script type="module" src="/src/main.ts"></script>' };
  const build = ({ root, build }) =>
    build({ build: { rolldownOptions: { input: [join(root, 'index.html'), join(root, 'second.html')] } } });
  await expect(build(createProject(pages))).rejects.toThrow(/holds one page, and this build has 2/);

  const project = createProject(pages, { package: false });
  await build(project);
  expect(project.read('dist/second.html').toString()).toContain('type="module"');
  expect(existsSync(join(project.root, 'dist/widget.zip'))).toBe(false);
});

test('refuses a package whose page is not index.html', async () => {
  const project = createProject({ 'menu/index.html': '<p>Menu</p>' });
  const input = join(project.root, 'menu/index.html');
  await expect(project.build({ build: { rolldownOptions: { input } } })).rejects.toThrow(
    /opens index\.html at the top of the zip/,
  );
});

test('warns once about each thing that needs the network or is not there', async () => {
  const project = createProject({
    'index.html': `<link rel="stylesheet" href="https://a.test/page.css"><a href="https://a.test/link">Link</a>
      <script type="module" src="/src/main.ts"></script>`,
    'src/main.ts': `import './page.css'; import './inline';
      ${widgetWith("{ templateUrl: './a.html', styleUrls: ['./a.css', 'https://a.test/fetched.css'] }")}
      fetch('https://a.test/data.json');`,
    'src/inline.ts': widgetWith(
      '{ template: `<video src="https://a.test/clip.mp4">${window.name}</video>` }',
    ),
    'src/page.css': 'body { background: url(//a.test/paper.png) }',
    'src/a.css': '@import url("https://a.test/font.css"); p { color: red }',
    'src/a.html': `<img src="https://a.test/a.png"><img src="gone.png"><img src="https://a.test/a.png">
      <svg xmlns="http://www.w3.org/2000/svg"></svg>`,
  });
  await project.build();
  const subjects = project.warnings.map((text) => /[\w.]+(?=['"]? (needs|cannot|was not))/.exec(text)?.[0]);
  expect(subjects.sort().join(' ')).toBe('a.png clip.mp4 fetched.css font.css gone.png page.css paper.png');
});

test.each([
  [{ zip: false }, 'there is no option "zip"'],
  [{ package: 'no' }, 'package is "no"'],
  [{ name: '../menu' }, 'name is "../menu"'],
  [{ name: '' }, 'name is ""'],
  [{ settings: {} }, 'settings is {}'],
])('refuses the options %j', (options, message) => {
  expect(() => vitrine(options as any)).toThrow(`[vitrine] vitrine(): ${message}`);
});
