import { reference } from './members';
import { binaryLevels, own, precedence, unaryOperators, type Binary } from './operators';
import { parseParameters } from './parameters';
import { parseChain } from './parse-primary';
import { eat, expect, fail, matchAt, nested, next, start, token } from './scanner';
import type { Evaluate, Frame, Locals, Operand, ParseContext, Place } from './types';

type Numeric = Parameters<Binary>[1];

const ARROW = /(?:\([^()]*\)|(?:[\w$]|[^\s -~])+)\s*=>/y;

function assignable(target: Operand, context: ParseContext): Place {
  if (!context.handler) fail('Assignment outside a handler', 'Compare with ===, or move it to x:on.');
  return target.place || fail('Invalid assignment', target.readOnly);
}

function increment(place: Place, operator: string, prefix?: boolean): Evaluate {
  return (frame) => {
    const target = reference(place, frame);
    let value = target.get() as number;
    const before = operator === '++' ? value++ : value--;
    target.set(value);
    return prefix ? value : before;
  };
}

function parseUnary(context: ParseContext): Operand {
  const operator = token;
  const apply = own(unaryOperators, operator);
  const isIncrement = (): boolean => token === '++' || token === '--';
  if (!apply && !isIncrement()) {
    const operand = parseChain(context);
    return isIncrement() ? increment(assignable(operand, context), next()) : operand;
  }
  next();
  const operand = nested(() => parseUnary(context));
  if (!apply) return increment(assignable(operand, context), operator, true);
  if (token === '**') fail(undefined, 'Add parentheses.');
  const read = (operator === 'typeof' && operand.orUndefined) || operand;
  return (frame) => apply(read(frame) as number);
}

function binary(operator: string, left: Operand, right: Operand, { compare }: ParseContext): Operand {
  if (compare && /^[=!]==/.test(operator) && left.origin && right.origin && left.origin !== right.origin) {
    const same = left.origin === 'local' ? compare(left, right) : compare(right, left);
    return operator === '===' ? same : (frame) => !same(frame);
  }
  const apply = binaryLevels[precedence(operator)][operator];
  return (frame) => apply(left(frame) as number, right as Numeric, frame);
}

function parseBinary(context: ParseContext, lowest: number): Operand {
  let left = parseUnary(context);
  for (let level; (level = precedence(token)) >= lowest;) {
    const operator = next();
    const right = nested(() => parseBinary(context, operator === '**' ? level : level + 1));
    const mixed = [left.operator, operator, right.operator];
    if (mixed.includes('??') && (mixed.includes('||') || mixed.includes('&&'))) {
      fail('?? mixed with || or &&', 'Add parentheses.');
    }
    left = binary(operator, left, right, context);
    left.operator = operator;
  }
  return left;
}

function parseArrow(outer: ParseContext): Operand {
  const locals: Locals = { parent: outer.locals, names: new Map() };
  const context = { locals, handler: outer.handler };
  parseParameters(locals, eat('(') ? ')' : '=>');
  eat('=>');
  const hasBlock = eat('{');
  const body = hasBlock ? parseStatements(context) : parseAssignment(context);
  if (hasBlock) expect('}');
  const read: Operand =
    (frame) =>
    (...values: unknown[]) => {
      const result = body({ state: frame.state, outer: frame, values });
      return hasBlock ? undefined : result;
    };
  read.operator = '=>';
  return read;
}

export function parseAssignment(context: ParseContext): Operand {
  return nested((): Operand => {
    if (matchAt(start, ARROW)) return parseArrow(context);
    const left = parseBinary(context, 0);
    if (eat('?')) {
      const whenTrue = parseAssignment(context);
      expect(':');
      const whenFalse = parseAssignment(context);
      return (frame) => (left(frame) ? whenTrue : whenFalse)(frame);
    }
    if (!token.endsWith('=')) return left;
    const place = assignable(left, context);
    const operator = next().slice(0, -1);
    const right = parseAssignment(context) as Numeric;
    const apply = binaryLevels[precedence(operator)]?.[operator];
    return (frame) => {
      const target = reference(place, frame);
      let reached = false;
      const readRight = (): number => ((reached = true), right(frame));
      const before = target.get() as number;
      const value = apply ? apply(before, readRight, frame) : readRight();
      if (reached) target.set(value);
      return value;
    };
  });
}

function inOrder(parts: Operand[]): Operand {
  return parts.length === 1 ? parts[0] : (frame: Frame) => parts.map((part) => part(frame)).pop();
}

export function parseSequence(context: ParseContext): Operand {
  const parts = [parseAssignment(context)];
  while (eat(',')) parts.push(parseAssignment(context));
  return inOrder(parts);
}

export function parseStatements(context: ParseContext): Operand {
  const parts: Operand[] = [];
  do if (!/^[;}]?$/.test(token)) parts.push(parseSequence(context));
  while (eat(';'));
  return inOrder(parts);
}
