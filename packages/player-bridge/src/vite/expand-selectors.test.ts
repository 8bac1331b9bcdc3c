// @vitest-environment node
import { expect, test } from 'vitest';
import { expandCss } from './expand-selectors';
import { createProject, widgetWith } from './test-support/project';

test.each([
  [':is(a,b):hover,i{top:0}', 'a:hover,b:hover,i{top:0}'],
  ['@media print{:is(:is(a,b) i,u)>s{top:0}}', '@media print{a i>s,b i>s,u>s{top:0}}'],
  [':is([title=",){"],.a\\,b,:not(a,b)) i{top:0}', '[title=",){"] i,.a\\,b i,:not(a,b) i{top:0}'],
])('expands %s', (css, expanded) => {
  expect(expandCss(css)).toBe(expanded);
});

test.each(['p :is(a b,i){top:0}', 'a{content:"}:is(a,b){"}', 'a{background:url(data:a;:is(b){)}'])(
  'leaves %s',
  (css) => expect(expandCss(css)).toBe(css),
);

test("flattens nesting under a list of selectors, in a widget's styles and the page's", async () => {
  const project = createProject({
    'src/main.ts': `import './page.css'; ${widgetWith("{ styleUrls: ['./a.css'] }")}`,
    'src/a.css': 'h1, h2 { & b { top: 0 } }',
    'src/page.css': 'h3, h4 { & b { top: 0 } }',
  });
  await project.build();
  const everything = Buffer.concat(Object.values(project.zipped())).toString();
  expect(everything).toContain('h1 b,h2 b{top:0}');
  expect(everything).toContain('h3 b,h4 b{top:0}');
});
