import type * as Syntax from 'acorn';
import { shownRule, testedRule } from '../rules/type-rules';
import type { Meaning } from './code';
import { writeArrow, writeAssigned } from './functions';
import { writeBinary, writeChoice, writeLogical, writeUnary } from './operators';
import { writePath } from './paths';
import { spanOf, textOf, type ScriptScope } from './scope';

/** What becomes of a value. `classes` is shown, but the entries of an object are tested. */
export type Use = 'value' | 'shown' | 'tested' | 'compared' | 'classes';

export function writeItems(
  scope: ScriptScope,
  items: (Syntax.Expression | Syntax.SpreadElement | null)[],
  use?: Use,
): void {
  const { code } = scope.translation;
  items.forEach((item, index) => {
    if (index) code.write(', ');
    if (item?.type === 'SpreadElement') code.write('...');
    if (item) writeValue(scope, item.type === 'SpreadElement' ? item.argument : item, use);
  });
}

function writeObject(scope: ScriptScope, { properties }: Syntax.ObjectExpression, use: Use): void {
  const { code } = scope.translation;
  code.write('{ ');
  for (const property of properties) {
    if (property.type === 'SpreadElement') writeItems(scope, [property]);
    else {
      const { key, value, computed, shorthand } = property;
      if (computed) {
        code.write('[');
        writeValue(scope, key);
        code.write(']');
      } else code.mapped(spanOf(scope, key), { word: !shorthand }, () => code.write(textOf(scope, key)));
      code.write(': ');
      const entryUse = use === 'classes' ? 'tested' : use === 'shown' ? use : 'value';
      writeValue(scope, value, entryUse, { shorthand: shorthand ? textOf(scope, key) : undefined });
    }
    code.write(', ');
  }
  code.write('}');
}

function writeTemplateString(scope: ScriptScope, { quasis, expressions }: Syntax.TemplateLiteral): void {
  const { code } = scope.translation;
  quasis.forEach(({ value, tail }, index) => {
    code.write(`${index ? '}' : '`'}${value.raw}${tail ? '`' : '${'}`);
    if (!tail) writeValue(scope, expressions[index], 'shown');
  });
}

function writeCompound(scope: ScriptScope, node: Syntax.Expression, use: Use): void {
  const { code } = scope.translation;
  switch (node.type) {
    case 'ObjectExpression':
      return writeObject(scope, node, use);
    case 'ArrayExpression':
      code.write('[');
      writeItems(scope, node.elements, use === 'shown' || use === 'classes' ? use : 'value');
      return code.write(']');
    case 'TemplateLiteral':
      return writeTemplateString(scope, node);
    case 'NewExpression':
      code.write('new (');
      writeValue(scope, node.callee);
      code.write(')(');
      writeItems(scope, node.arguments);
      return code.write(')');
    case 'SequenceExpression':
      return writeItems(scope, node.expressions);
    case 'UnaryExpression':
      return writeUnary(scope, node);
    case 'BinaryExpression':
      return writeBinary(scope, node);
    case 'LogicalExpression':
      return writeLogical(scope, node, use);
    case 'ConditionalExpression':
      return writeChoice(scope, node, use);
    case 'ArrowFunctionExpression':
      return writeArrow(scope, node);
    case 'UpdateExpression':
      writeAssigned(scope, node.argument);
      return code.write(node.operator);
    case 'AssignmentExpression':
      writeAssigned(scope, node.left as Syntax.Expression);
      code.write(` ${node.operator} `);
      return writeValue(scope, node.right);
    default:
      return code.write('__any');
  }
}

export function writeValue(
  scope: ScriptScope,
  node: Syntax.Expression,
  use: Use = 'value',
  name?: Meaning,
): void {
  const { code } = scope.translation;
  const span = spanOf(scope, node);
  const guarded = scope.guards.length > 0;
  if (node.type === 'Literal') return code.word(textOf(scope, node), span);
  if (node.type === 'ThisExpression') return code.mapped(span, {}, () => code.write('__self'));
  if (/^(Identifier|MemberExpression|CallExpression|ChainExpression)$/.test(node.type)) {
    const text = textOf(scope, node);
    // `close && close()` asks whether there is such a function.
    const isTested = use === 'tested' && !scope.source.text.includes(`${text}(`);
    const rule = isTested
      ? testedRule(text)
      : use === 'shown' || use === 'classes'
        ? shownRule(text)
        : undefined;
    const link = use === 'tested' || use === 'compared' ? '?.' : '!.';
    return code.mapped(span, { rule, guarded }, () => writePath(scope, node, link, name));
  }
  // In parentheses `typeof` would narrow nothing.
  const [opener, closer] = node.type === 'UnaryExpression' && node.operator === 'typeof' ? ['', ''] : '()';
  code.mapped(span, { guarded }, () => {
    code.write(opener);
    writeCompound(scope, node, use);
    code.write(closer);
  });
}
