import type {
  CaseNode,
  ConditionNode,
  Expression,
  LoopNode,
  SwitchNode,
  TemplateNode,
} from '../../read/tree';
import { caseRule, caseValues, listRule } from '../rules/type-rules';
import { writeElement } from './elements';
import { writeValue, type Use } from './expressions';
import { writePattern } from './names';
import { guardOf } from './operators';
import { guarded, negated, type Guard, type Scope } from './scope';

export function writeExpression(scope: Scope, expression: Expression, use?: Use): void {
  const { source, tree } = expression;
  scope.translation.code.script(expression, () => writeValue({ ...scope, source }, tree, use));
}

/** A binding that only reads `expression`. */
export function writeBinding(scope: Scope, expression: Expression | undefined, use?: Use): void {
  if (expression) scope.translation.code.binding(() => writeExpression(scope, expression, use));
}

function writeBody(scope: Scope, body: TemplateNode[]): void {
  const { code } = scope.translation;
  code.write('{ ');
  code.bindings(() => writeNodes(scope, body));
  code.write('}');
}

function writeCondition(outer: Scope, { branches }: ConditionNode): void {
  const { code } = outer.translation;
  let scope = outer;
  for (const { test, body } of branches) {
    code.write('if (');
    if (test) writeExpression(scope, test, 'tested');
    else code.write('__any');
    code.write(') ');
    const guard = test && guardOf({ ...scope, source: test.source }, test.tree);
    writeBody(guard ? guarded(scope, guard) : scope, body);
    code.write(' else ');
    if (guard) scope = guarded(scope, negated(scope, guard));
  }
  code.write('{}');
}

function writeLoop(outer: Scope, { variables, list, key, body }: LoopNode): void {
  const { code } = outer.translation;
  code.write('const __row = __rowOf(');
  if (list) {
    const rule = listRule(list.source.text);
    code.script(list, () => code.mapped(list.source.span(), { rule }, () => writeExpression(outer, list)));
  } else code.write('__any');
  code.write('); ');
  // Without the loop's names, each use of one would be reported too.
  if (!variables) return;
  const scope = { ...outer, locals: new Map(outer.locals) };
  code.write('{ const [');
  for (const pattern of variables.tree) {
    // A row holds its item as it is, even if that is a signal.
    writePattern({ ...scope, source: variables.source }, pattern, scope.locals, false);
    code.write(', ');
  }
  code.write('] = __row; ');
  code.bindings(() => {
    writeBinding(scope, key, 'shown');
    writeNodes(scope, body);
  });
  code.write('}');
}

function writeSwitch(scope: Scope, { subject, body }: SwitchNode): void {
  const { code } = scope.translation;
  const cases = body.filter((node) => node.kind === 'case');
  const literals = cases.flatMap(({ literal }) => literal ?? []);
  const matching = (values: string[]): Guard => ({
    text: subject?.source.text ?? '',
    write(): void {
      if (!subject || !values.length) return code.write('__any');
      values.forEach((value, index) => {
        if (index) code.write(' || ');
        writeExpression({ ...scope, guards: [] }, subject, 'compared');
        code.write(` === ${value}`);
      });
    },
  });
  const writeCase = ({ literal, body }: CaseNode): void => {
    const guard = literal
      ? matching(caseValues(literal))
      : negated(scope, matching(literals.flatMap(caseValues)));
    if (subject && literal && !subject.incomplete) {
      const write = (): void => code.copy(() => writeExpression(scope, subject, 'compared'));
      code.mapped(literal.span(), { rule: caseRule(literal, subject.source.text.trim()) }, write);
      code.write('; ');
    }
    code.write('if (');
    code.copy(guard.write);
    code.write(') ');
    writeBody(guarded(scope, guard), body);
  };

  writeBinding(scope, subject, 'shown');
  for (const node of body) {
    if (node.kind === 'case') code.binding(() => writeCase(node));
    else writeNodes(scope, [node]);
  }
}

export function writeNodes(scope: Scope, nodes: TemplateNode[]): void {
  const { code } = scope.translation;
  for (const node of nodes) {
    if (node.kind === 'element') writeElement(scope, node);
    else if (node.kind === 'interpolation') writeBinding(scope, node.expression, 'shown');
    else if (node.kind === 'condition') code.binding(() => writeCondition(scope, node));
    else if (node.kind === 'loop') code.binding(() => writeLoop(scope, node));
    else if (node.kind === 'switch') writeSwitch(scope, node);
  }
}
