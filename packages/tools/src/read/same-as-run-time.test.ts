// @vitest-environment jsdom
import { onError } from '@vitrine/reactivity';
import { bind, compileExpression } from '@vitrine/template';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTemplate, walk } from './read-template';
import { SourceText } from './source-text';
import type { TemplateNode } from './tree';

const read = (text: string) => readTemplate(SourceText.at(text), { interpolate: true });
const state = { yes: true, no: false, two: 2, word: 'w' };

/** Renders the reader's tree, as far as the generated templates need it. */
function render(nodes: TemplateNode[], scope: object, subject?: { value: unknown; cases: string[] }): string {
  const valueOf = (expression) => compileExpression(expression.source.text)(scope);
  const renderNode = (node: TemplateNode): string => {
    switch (node.kind) {
      case 'text':
        return node.text;
      case 'comment':
        return '';
      case 'interpolation':
        return String(valueOf(node.expression));
      case 'element':
        return `[${node.name}]${node.name === 'template' ? '' : render(node.children, scope)}[/]`;
      case 'condition':
        return render(node.branches.find(({ test }) => !test || valueOf(test))?.body ?? [], scope);
      case 'loop':
        return [1, 2].map((n) => render(node.body, { ...scope, n })).join('');
      case 'switch': {
        const cases = node.body.flatMap((each) => (each.kind === 'case' && each.literal?.text) || []);
        return render(node.body, scope, { value: valueOf(node.subject), cases });
      }
      case 'case': {
        const isDue = node.literal
          ? node.literal.text === subject!.value
          : !subject!.cases.includes(`${subject!.value}`);
        return isDue ? render(node.body, scope) : '';
      }
    }
  };
  return nodes.map(renderNode).join('');
}

const outline = (node: Node): string =>
  [...node.childNodes]
    .map((child: any) =>
      child.nodeType === 1
        ? `[${child.localName}]${outline(child)}[/]`
        : child.nodeType === 3
          ? child.data
          : '',
    )
    .join('');

const directive = fc.constantFrom(
  ...[
    '',
    '',
    ' x:if="yes"',
    ' x:if=no',
    " x:else-if='yes'",
    ' x:else',
    ' x:for="n in two"',
    ' x:for="n in two" x:if="n > 1"',
  ],
  ...[
    ' x:if="no" x:for="n in two"',
    ' x:isolate',
    ' x:on:myEvent="word" x:on:myevent="word"',
    ' title="a>b"',
  ],
);
const tag = fc.constantFrom('p', 'b', 'div', 'template', 'my-tag', 'slot', 'pre', 'svg');
const piece = fc.oneof(
  fc.tuple(tag, directive, fc.constantFrom('>', '>', ' />', '/>')).map((parts) => `<${parts.join('')}`),
  tag.map((name) => `</${name}>`),
  fc.constantFrom(
    ' ',
    '\r\n',
    'a',
    '&amp;',
    '&copy ',
    '🍜',
    '<!-- c -->',
    '{{ word }}',
    '{{ two &lt; 3 }}',
    "{{ '}}' }}",
    '{{ two + }}',
  ),
  fc.constant(
    '<i x:switch="word"><u x:switch:case="v">v</u><u x:switch:case="w">w</u><u x:switch:default>d</u></i>',
  ),
);

test('1,500 templates are refused as by the run time, or else have the same nodes and every expression its place', () => {
  let rendered = 0;
  const property = fc.property(fc.array(piece, { maxLength: 10 }), (pieces) => {
    const template = pieces.join('');
    const errors: unknown[] = [];
    const restore = onError((error) => errors.push(error));
    const root = document.createElement('div');
    bind(root, state, { template }).dispose();
    restore();

    const { nodes, problems } = read(template);
    expect(problems.length > 0).toBe(errors.length > 0);
    if (errors.length) return;
    rendered++;
    expect(render(nodes, state)).toBe(outline(root));
    for (const node of walk(nodes)) {
      if (node.kind !== 'interpolation') continue;
      const { start, end } = node.expression!.source.span();
      expect(template.slice(start, end).replace('&lt;', '<')).toBe(node.expression!.source.text);
    }
  });
  fc.assert(property, { seed: 12, numRuns: 1500 });
  expect(rendered).toBeGreaterThan(700);
});
