import type * as Syntax from 'acorn';
import { decoratorOption } from '../../project/members';
import { writeValue } from './expressions';
import { originOf, writePattern } from './names';
import { spanOf, type ScriptScope } from './scope';

export function writeStatements(scope: ScriptScope, statements: Syntax.Statement[]): void {
  for (const statement of statements) {
    if (statement.type !== 'ExpressionStatement') continue;
    writeValue(scope, statement.expression);
    scope.translation.code.write('; ');
  }
}

export function writeArrow(outer: ScriptScope, { params, body }: Syntax.ArrowFunctionExpression): void {
  const { code } = outer.translation;
  const scope = { ...outer, locals: new Map(outer.locals) };
  code.write('(');
  for (const parameter of params) {
    writePattern(scope, parameter, scope.locals);
    code.write(', ');
  }
  code.write(') => { ');
  // Inside a function TypeScript forgets what it knew about members.
  for (const guard of scope.guards) {
    code.write('if (!(');
    code.copy(guard.write);
    code.write(')) throw 0; ');
  }
  if (body.type === 'BlockStatement') writeStatements(scope, body.body);
  else {
    code.write('return ');
    writeValue(scope, body);
  }
  code.write(' }');
}

function checkProp(scope: ScriptScope, target: Syntax.Identifier): void {
  const { project, widget, code } = scope.translation;
  const member = widget.members.byName.get(target.name)!;
  if (!member.decorators.has('Prop')) return;
  const mutable = decoratorOption(project, member, 'Prop', 'mutable');
  if (mutable && mutable.kind !== project.ts.SyntaxKind.FalseKeyword) return;
  const fix = 'Emit an event for the parent to set it, or declare it with @Prop({ mutable: true }).';
  code.report(spanOf(scope, target), `"${target.name}" is a prop, which its own widget cannot write. ${fix}`);
}

/** Writes what a handler or `x:model` assigns to. */
export function writeAssigned(scope: ScriptScope, target: Syntax.Expression): void {
  if (target.type === 'Identifier' && originOf(scope, target.name) === 'member') {
    scope.translation.changed.add(target.name);
    checkProp(scope, target);
  }
  writeValue(scope, target);
}
