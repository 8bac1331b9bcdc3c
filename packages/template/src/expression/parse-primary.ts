import { parseItems, parseObject, parseSimpleLiteral, parseTemplateString, staticKey } from './literals';
import { call, member } from './members';
import { resolveName } from './names';
import { own } from './operators';
import { parseAssignment, parseSequence } from './parse-operators';
import { eat, expect, nested, token } from './scanner';
import type { Evaluate, Operand, ParseContext } from './types';

function resolve(word: string, context: ParseContext): Operand {
  const operand = resolveName(word, context.locals);
  if (operand.readOnly) context.readsLocal = true;
  return operand;
}

function parsePrimary(context: ParseContext): Operand {
  const parse = (): Evaluate => parseAssignment(context);
  const literal = parseSimpleLiteral();
  if (literal) return literal;
  if (token === '`') return parseTemplateString(() => parseSequence(context));
  if (eat('[')) return parseItems(']', parse);
  if (eat('{')) return parseObject(parse, (word) => resolve(word, context));
  if (eat('this')) return (frame) => frame.state;
  if (eat('(')) {
    const inner = parseSequence(context);
    expect(')');
    inner.operator = undefined;
    return inner;
  }
  if (eat('new')) {
    const type = nested(() => parseChain(context, true));
    const readArguments = eat('(') ? parseItems(')', parse) : () => [];
    context.calls = true;
    return (frame) => Reflect.construct(type(frame) as () => void, readArguments(frame));
  }
  const word = staticKey();
  const constant = own(
    { true: [true], false: [false], null: [null], undefined: [], NaN: [NaN], Infinity: [Infinity] },
    word,
  );
  return constant ? () => constant[0] : resolve(word, context);
}

/** A primary expression with the members and calls that follow it. */
export function parseChain(context: ParseContext, afterNew?: boolean): Operand {
  let operand = parsePrimary(context);
  for (;;) {
    const optional = eat('?.');
    if (!afterNew && eat('(')) {
      context.calls = true;
      operand = call(
        operand,
        parseItems(')', () => parseAssignment(context)),
        optional,
      );
    } else if (eat('[')) {
      operand = member(operand, parseSequence(context));
      expect(']');
    } else if (optional || eat('.')) operand = member(operand, staticKey());
    else return operand;
  }
}
