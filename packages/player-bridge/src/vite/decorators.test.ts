// @vitest-environment node
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { createProject } from './test-support/project';

const main = `
  const seen: string[] = [];
  const mark = (_: unknown, key?: any): any => void seen.push(key?.kind ?? typeof key);
  class Base { set shadowed(_: number) {} }
  @mark export class Counter extends Base {
    first = 1;
    @mark second: number = this.first + 1;
    @mark accessor third = this.second + 1;
    shadowed = 0;
  }
  const counter = new Counter();
  export const result = JSON.stringify([seen.sort(), counter.third, counter.shadowed === 0, Counter.name]);
  globalThis.result = result;`;

const standard = ['accessor', 'class', 'field'];
const legacy = ['string', 'string', 'undefined'];

test.each([
  [{ target: 'ES2022' }, standard, true],
  [{ target: 'ES2017' }, standard, false],
  [{ target: 'ES2022', experimentalDecorators: true }, legacy, true],
  [{ experimentalDecorators: true, useDefineForClassFields: false }, legacy, false],
])('follows %j in development and in a build', async (compilerOptions, seen, defined) => {
  const project = createProject({
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': JSON.stringify({ compilerOptions, include: ['src'] }),
    'src/main.ts': main,
  });
  const expected = [seen, 3, defined, 'Counter'];
  expect(JSON.parse((await project.run()).result)).toEqual(expected);

  await project.build();
  const [, script] = Object.entries(project.zipped()).find(([path]) => path.endsWith('.js'))!;
  const page = { result: '' };
  runInNewContext(Buffer.from(script).toString(), page);
  expect(JSON.parse(page.result)).toEqual(expected);
});

test('compiles decorators in JavaScript', async () => {
  const project = createProject({
    'src/main.ts': "export { value } from './plain.js';",
    'src/plain.js':
      'const twice = () => (n) => n * 2; export const { value } = new class { @twice value = 2 }();',
  });
  expect((await project.run()).value).toBe(4);
});

test.each([true, false])('treats unused imports as verbatimModuleSyntax: %s says', async (verbatim) => {
  const project = createProject({
    'tsconfig.json': JSON.stringify({ compilerOptions: { verbatimModuleSyntax: verbatim } }),
    'src/log.ts': 'export const log = [];',
    'src/other.ts': "import { log } from './log'; log.push('other'); export class Other {}",
    'src/main.ts': "import { Other } from './other'; export { log } from './log'; @(() => {}) class A {}",
  });
  expect((await project.run()).log).toEqual(verbatim ? ['other'] : []);
});

test('needs esbuild only for standard decorators, and says how to get it', async ({ onTestFinished }) => {
  vi.doMock('esbuild', () => Promise.reject(new Error('not installed')));
  onTestFinished(() => vi.doUnmock('esbuild'));
  const project = createProject({ 'src/main.ts': main });
  await expect(project.run()).rejects.toThrow(/main\.ts: standard decorators.*npm install -D esbuild/);

  const tsconfig = '{ "compilerOptions": { "experimentalDecorators": true } }';
  const legacyProject = createProject({ 'src/main.ts': main, 'tsconfig.json': tsconfig });
  expect((await legacyProject.run()).result).toContain('Counter');
});
