// @vitest-environment node
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { createProject, type Files } from './test-support/project';

const tsconfig = JSON.stringify({
  compilerOptions: {
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    useDefineForClassFields: true,
  },
});

/** What src/main.ts leaves in `result`, which must be the same in development and in a build. */
async function resultOf(main: string, files: Files = {}) {
  const project = createProject({
    'tsconfig.json': tsconfig,
    'src/main.ts': `${main}\nexport const json = JSON.stringify(result);
      if (typeof page === 'object') page.json = json;`,
    ...files,
  });
  await project.build();
  expect(project.warnings).toEqual([]);
  const [, script] = Object.entries(project.zipped()).find(([path]) => path.endsWith('.js'))!;
  const page = { json: '' };
  runInNewContext(Buffer.from(script).toString(), { page });
  expect((await project.run()).json).toBe(page.json);
  return JSON.parse(page.json);
}

test('metadata has the classes, and Object for any imported type', async ({ onTestFinished }) => {
  onTestFinished(() => void delete (Reflect as any).metadata);
  const result = await resultOf(
    `import Fallback, { Shape, Alias as Renamed, Real, Ambient } from './types';
     import * as all from './types';
     import { Passed, PassedClass, Starred, StarredClass } from './barrel';
     import { Declared } from './declared';
     import { OnlyTypes } from 'only-types';
     import { Options, Engine } from 'library';
     import { Missing, Old } from 'old-library';
     const result = [];
     Reflect.metadata = (key, value) => () => void (key === 'design:paramtypes' && result.push(value.map((type) => type.name).join()));
     const mark: any = () => {};
     class Uses {
       @mark field: Shape | null = null;
       @mark types(a: Shape, b: Renamed<Shape>, c: Fallback, d: all.Shape, e: Passed, f: Starred, g: Ambient): Shape {}
       @mark packages(a: Declared, b: OnlyTypes, c: Options, d: Missing) {}
       @mark classes(a: Real, b: all.Real, c: PassedClass, d: StarredClass, e: Engine, f: Old, g: Shape[]) {}
     }`,
    {
      'src/types.ts': `export interface Shape {} export type Alias<T> = T; export class Real {}
        export declare class Ambient {} export default interface Fallback {}`,
      'src/barrel.ts': `import { Real } from './types'; export { Real as PassedClass };
        export type { Shape as Passed } from './types'; export * from './starred';`,
      'src/starred.ts': "export * from './barrel'; export interface Starred {} export class StarredClass {}",
      'src/declared.d.ts': 'export interface Declared {}',
      'node_modules/library/package.json': '{ "type": "module", "main": "index.js" }',
      'node_modules/library/index.js': 'class Engine {} export { Engine };',
      'node_modules/old-library/package.json': '{ "main": "index.js" }',
      'node_modules/old-library/index.js': 'exports.Old = class Old {}; exports.Missing = undefined;',
    },
  );
  expect(result).toEqual([
    'Object,Object,Object,Object,Object,Object,Object',
    'Object,Object,Object,Object',
    'Real,Real,Real,StarredClass,Engine,Old,Array',
  ]);
});

test('an annotation may name a class that is defined later', async () => {
  const main = `import { xinject, xinjectable } from '@vitrine/di';
    class Early { @xinject(() => Late) late!: Late }
    @xinjectable({ providedIn: 'root' }) class Late { name = 'late' }
    const result = new Early().late.name;`;
  expect(await resultOf(main)).toBe('late');
});

test('decorated fields of a plain class work from their declaration on, and other fields stay defined', async () => {
  const main = `import { watchEffect, WidgetContext, xinject, xinjectable, xproperty } from '@vitrine/widget';
    import { flushSync } from '@vitrine/reactivity';
    @xinjectable({ providedIn: 'root' }) class Clock { time = 7 }
    const result = [];
    class Page {
      @xinject(Clock) clock!: Clock // no semicolon
      @xproperty() context?: WidgetContext
      first = this.clock.time
      unassigned?: string
      @xproperty() count = this.first + 1 // to the end of the line
      constructor() { result.push(this.clock.time, this.first, 'unassigned' in this); watchEffect(() => void result.push(this.count)) }
    }
    class Article extends Page { @xinject(Clock) own!: Clock; @xproperty() count = 20 }
    new Page().count++;
    flushSync();
    const article = new Article();
    article.count++;
    flushSync();
    result.push(article.own.time);`;
  expect(await resultOf(main)).toEqual([7, 7, true, 8, 9, 7, 7, true, 8, 21, 7]);
});
