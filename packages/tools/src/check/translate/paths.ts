// Names, members and calls: where a template differs from TypeScript.
import type { CallExpression, Expression, Identifier, MemberExpression, Node } from 'acorn';
import type { Meaning } from './code';
import { writeItems, writeValue } from './expressions';
import { GLOBALS, noteUse, originOf, reportUndefined, writeName } from './names';
import { spanOf, type ScriptScope } from './scope';

/**
 * Reading through null is allowed. In a condition that is `?.`, which narrows what it passed. Elsewhere it is `!.`,
 * so that no `undefined` that the author never wrote turns up in a message.
 */
export type Link = '?.' | '!.';

function writeRead(scope: ScriptScope, node: Node, link: Link, meaning: Meaning, write: () => void): void {
  const { code, readKinds } = scope.translation;
  const kind = readKinds.get(node);
  if (kind?.any) code.write('(');
  code.mapped(spanOf(scope, node), { ...meaning, read: node }, write);
  if (kind?.signal) code.write(`${link}value`);
  if (kind?.any) code.write(' as any)');
}

function writeOwner(scope: ScriptScope, node: Expression, link: Link): void {
  const isPath = /^(Identifier|MemberExpression|CallExpression|ChainExpression)$/.test(node.type);
  if (isPath) return writePath(scope, node, link);
  scope.translation.code.write('(');
  writeValue(scope, node);
  scope.translation.code.write(')');
}

/** A template has only some members of `Object`. */
function checkGlobalMember(scope: ScriptScope, owner: Identifier, property: Identifier): void {
  const offered = originOf(scope, owner.name) === 'global' && (GLOBALS[owner.name] as object);
  if (!offered || property.name in offered || !Object.keys(offered).length) return;
  const message = `A template has no ${owner.name}.${property.name}, only ${Object.keys(offered).join(', ')}. Use a method.`;
  scope.translation.code.report(spanOf(scope, property), message);
}

function writeMember(scope: ScriptScope, node: MemberExpression, link: Link): void {
  const { code, readKinds } = scope.translation;
  const object = node.object as Expression;
  if (node.computed) {
    writeOwner(scope, object, link);
    code.write(link === '?.' ? '?.[' : '![');
    writeValue(scope, node.property as Expression);
    return code.write(']');
  }
  const property = node.property as Identifier;
  const { name } = property;
  if (object.type === 'Identifier') checkGlobalMember(scope, object, property);
  if (object.type === 'ThisExpression') noteUse(scope, name);
  if (object.type === 'ThisExpression' && originOf(scope, name) === 'base') code.write('__base');
  else if (name === 'value' && object.type === 'MemberExpression' && readKinds.get(object)?.signal)
    writeMember(scope, object, link);
  else writeOwner(scope, object, link);
  code.write(link);
  const tested = link === '?.' || node.optional || scope.guards.some(({ text }) => text.includes(`.${name}`));
  code.word(name, spanOf(scope, property), { tested });
}

function writeCall(scope: ScriptScope, node: CallExpression, link: Link): void {
  const { code } = scope.translation;
  writeOwner(scope, node.callee as Expression, link);
  code.write(node.optional ? '!(' : '(');
  writeItems(scope, node.arguments);
  code.write(')');
}

export function writePath(scope: ScriptScope, node: Expression, link: Link, meaning?: Meaning): void {
  if (node.type === 'ChainExpression') writePath(scope, node.expression, link);
  else if (node.type === 'MemberExpression')
    writeRead(scope, node, link, {}, () => writeMember(scope, node, link));
  else if (node.type === 'CallExpression') {
    writeRead(scope, node, link, { raw: true }, () => writeCall(scope, node, link));
  } else if (node.type === 'Identifier') {
    if (!originOf(scope, node.name)) reportUndefined(scope, node);
    const raw = scope.locals.get(node.name) === false;
    writeRead(scope, node, link, { raw }, () => writeName(scope, node, meaning));
  }
}
