import type * as Syntax from 'acorn';
import { writeValue, type Use } from './expressions';
import { originOf } from './names';
import { guarded, negated, textOf, type Guard, type ScriptScope } from './scope';

export function guardOf(scope: ScriptScope, test: Syntax.Expression): Guard {
  // Without the guards around it, which a function inside it would repeat in turn.
  return { text: textOf(scope, test), write: () => writeValue({ ...scope, guards: [] }, test, 'tested') };
}

export function writeUnary(scope: ScriptScope, { operator, argument }: Syntax.UnaryExpression): void {
  const { code } = scope.translation;
  code.write(`${operator} `);
  if (operator === 'typeof' && argument.type === 'Identifier' && !originOf(scope, argument.name))
    code.write('__any');
  else
    writeValue(scope, argument, operator === '!' ? 'tested' : operator === 'typeof' ? 'compared' : 'value');
}

export function writeBinary(scope: ScriptScope, node: Syntax.BinaryExpression): void {
  const { code } = scope.translation;
  const { operator, right } = node;
  const left = node.left as Syntax.Expression;
  const sides = operator === '+' ? 'shown' : /^[=!]=/.test(operator) ? 'compared' : 'value';
  writeValue(scope, left, operator === 'instanceof' ? 'compared' : sides);
  code.write(` ${operator} `);
  writeValue(scope, right, sides);
}

export function writeLogical(
  scope: ScriptScope,
  { operator, left, right }: Syntax.LogicalExpression,
  use: Use,
): void {
  const guard = guardOf(scope, left);
  writeValue(scope, left, 'tested');
  scope.translation.code.write(` ${operator} `);
  const inner = operator === '??' ? scope : guarded(scope, operator === '&&' ? guard : negated(scope, guard));
  writeValue(inner, right, use);
}

export function writeChoice(scope: ScriptScope, node: Syntax.ConditionalExpression, use: Use): void {
  const { code } = scope.translation;
  const guard = guardOf(scope, node.test);
  writeValue(scope, node.test, 'tested');
  code.write(' ? ');
  writeValue(guarded(scope, guard), node.consequent, use);
  code.write(' : ');
  writeValue(guarded(scope, negated(scope, guard)), node.alternate, use);
}
