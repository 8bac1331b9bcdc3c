import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { Project } from '../project/project';
import { readConfigs } from '../project/configs';
import { createProject, IMPORTS } from '../test-support/project';
import { checkClass, checkTemplate } from './check-widget';
import { HOOKS } from './rules/hooks';
import { TypedTemplates } from './typed-templates';

/** As in an editor, which also asks about code that does not parse. */
function translateAll(files: Record<string, string>) {
  const [{ fileNames, options }] = readConfigs(ts, `${createProject(files)}/tsconfig.json`).values();
  const project = new Project(ts, ts.createProgram(fileNames, options));
  const typed = new TypedTemplates(project, project.widgets);
  const findings = project.widgets.flatMap((widget) => [
    ...checkClass(typed, widget),
    ...checkTemplate(typed, widget),
  ]);
  return { typed, findings };
}

test('600 random expressions become TypeScript that parses, with findings inside their template', () => {
  const operand = fc.constantFrom(
    ...String.raw`a n f f() a.b a?.b a[n] a.value this this.a class async type x $event 1 1_0 .5 0x1 'a' /a/g [] {} {n} undefined é`.split(
      ' ',
    ),
    ...[
      '`a${n}`',
      'new Date',
      'x => x',
      '({ b, class: [c] }) => { c }',
      '(let, type) => let',
      '(n, a)',
      '[...a]',
      '{ [n]: 1, 2: 3 }',
    ],
  );
  const operator = fc.constantFrom(
    ...'+ - ** < > >> === != && || ?? ? : , ; = += . ?. ! ++ in instanceof typeof void ( )'.split(' '),
  );
  const expression = fc
    .tuple(operand, fc.array(fc.tuple(operator, operand), { maxLength: 2 }))
    .map((parts) => parts.flat(2).join(' '));
  const places = [
    '{{ # }}',
    '<p x:if="#">{{ a.map((x) => x) }}</p>',
    '<p x:on:click="#"></p>',
    '<p x:for="x in #"></p>',
    '<input x:model="#">',
  ];
  const template = fc
    .sample(expression, { seed: 12, numRuns: 600 })
    .map((code, index) => places[index % places.length].replace('#', () => code))
    .join('\n');

  const { typed, findings } = translateAll({
    'a.html': `${template}\n{{ n.last }}`,
    'a.ts': `${IMPORTS}@Widget({ selector: '.a', templateUrl: './a.html' })
      export class A { @xproperty() a: any; n = signal(1); f() {} class = 1 }`,
  });
  expect(typed.program.getSyntacticDiagnostics().map(({ messageText }) => messageText)).toEqual([]);
  expect(
    findings.filter(({ span, file }) => !(span!.start <= span!.end && span!.end <= file!.text.length)),
  ).toEqual([]);
  expect(findings.filter(({ message }) => message.includes("Property 'last'"))).toHaveLength(1);
});

test('a widget that is typed only so far breaks nothing', () => {
  const source = `@Widget({ selector: 'a-b', ...more, template: '<a-b x:prop:n="n" x:on:e="n++">' + \`{{ n }}\` })
    export class A extends WidgetBase { @Prop({ mutable: true }) n = 1; @xevent({ name: 'e' }) e!: EventEmitter; onPlayerShown() { this.n++; } }
    registerWidget('.b', class {}, { templateUrl: './b.html' });`;
  const files = Object.fromEntries(
    [...source].map((_, end) => [`${end}.ts`, IMPORTS + source.slice(0, end + 1)]),
  );
  const { findings } = translateAll(files);
  expect(findings.filter(({ message }) => message.includes('is no hook')).length).toBeGreaterThan(50);
});

test("the checker's hooks are those that the widget package has interfaces for", () => {
  const { typed } = translateAll({ 'a.ts': "export * from '@vitrine/widget';" });
  const { checker, program } = typed;
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(program.getRootFileNames()[0])!)!,
  );
  const hooks = exported.map(({ name }) => name).filter((name) => /^On(Widget|Player)/.test(name));
  expect(HOOKS.toSorted()).toEqual(hooks.map((name) => name.replace('On', 'on')).sort());
});
