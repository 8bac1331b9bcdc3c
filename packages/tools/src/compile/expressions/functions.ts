// The functions that a compiled template's tables hold.
import type { Identifier, Statement } from 'acorn';
import type { Expression, Script } from '../../read/tree';
import { findLocal, isName } from './names';
import { placeOf, unchained, writeInvocation } from './paths';
import { write, writeStatements } from './write';
import { declare, Writer, type Level, type Module } from './writer';

export function writeExpression({ source, tree }: Expression, level: Level, module: Module): string {
  const writer = new Writer(module, source, level);
  return writer.arrow('f', write(tree, writer));
}

export function writeBinding({ source, tree }: Expression, level: Level, module: Module): string {
  const writer = new Writer(module, source, level, true);
  const code = writer.arrow('f', write(tree, writer));
  return writer.readsLocal && !writer.calls ? writer.helper('cheap', code) : code;
}

/** An expression that can be assigned too. */
export function writeTarget(expression: Expression, level: Level, module: Module): string {
  const writer = new Writer(module, expression.source, level);
  const { owner, key, get = module.use('getMember') } = placeOf(expression.tree, writer)!;
  const place = `{ owner: ${writer.arrow('f', owner)}, key: ${writer.arrow('f', key)}, get: ${get} }`;
  return writer.helper('target', writeExpression(expression, level, module), place);
}

const EVENT_NAMES = { $event: 'event', $target: 'eventTarget', $el: 'element' };

/** A handler that is only a name, a path or an arrow function is called with the arguments. */
export function writeHandler({ source, tree }: Script<Statement[]>, outer: Level, module: Module): string {
  const patterns = Object.keys(EVENT_NAMES).map((name) => ({ type: 'Identifier', name }) as Identifier);
  const level = declare(
    module,
    patterns,
    { parent: outer, isFrame: false },
    (index) => Object.values(EVENT_NAMES)[index],
  );
  const writer = new Writer(module, source, level);
  const [first, ...others] = tree.filter(({ type }) => type !== 'EmptyStatement');
  const only =
    first?.type === 'ExpressionStatement' && !others.length ? unchained(first.expression) : undefined;
  // An arrow function in parentheses is only a value.
  const isArrow = only?.type === 'ArrowFunctionExpression' && only.start === first.start;
  const result =
    only && (isArrow || isName(only) || only.type === 'MemberExpression')
      ? writeInvocation(only, () => 'args', writer, {
          optional: isName(only) && !!findLocal(only.name, writer),
        })
      : writeStatements(tree, writer);
  // The event has lost its target by the time that a callback runs.
  const target = result.includes('eventTarget') ? ', eventTarget = event.target' : '';
  return writer.arrow(`f, element, event, args${target}`, result);
}
