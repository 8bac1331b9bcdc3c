import type {
  AnyNode,
  AssignmentExpression,
  BinaryExpression,
  UnaryExpression,
  UpdateExpression,
} from 'acorn';
import { findLocal, globalOf, isName } from './names';
import { originOf, writeReference } from './paths';
import { write } from './write';
import type { Writer } from './writer';

/** The code for a value that is about to become text, which a function must not. */
export function showable(node: AnyNode, writer: Writer): string {
  const code = write(node, writer);
  return /Literal|BinaryExpression/.test(node.type) ? code : writer.helper('requireShowable', code);
}

export function writeUnary({ operator, argument }: UnaryExpression, writer: Writer): string {
  const operand = write(argument, writer);
  if (operator !== 'typeof' || !isName(argument) || findLocal(argument.name, writer))
    return `(${operator} ${operand})`;
  const { name } = argument;
  return `(typeof (${JSON.stringify(name)} in f.state ? ${operand} : ${globalOf(name, writer)}))`;
}

function writeComparison({ operator, left, right }: BinaryExpression, writer: Writer): string | undefined {
  const origins = [left, right].map((side) => originOf(side, writer));
  if (
    !writer.compares ||
    !/^[=!]==$/.test(operator) ||
    !origins.includes('local') ||
    !origins.includes('state')
  )
    return;
  writer.readsLocal = true;
  const sides = (origins[0] === 'local' ? [left, right] : [right, left]).map((side) => {
    const inner = writer.inner();
    return inner.arrow('f', write(side, inner));
  });
  return `(${operator === '!==' ? '!' : ''}${writer.module.hoist(writer.helper('compare', ...sides))}(f))`;
}

export function writeBinary(node: BinaryExpression, writer: Writer): string {
  const operand = node.operator === '+' ? showable : write;
  return (
    writeComparison(node, writer) ??
    `(${operand(node.left, writer)} ${node.operator} ${operand(node.right, writer)})`
  );
}

export function writeAssignment({ operator, left, right }: AssignmentExpression, writer: Writer): string {
  const [target, before, after] = [writer.temporary(), writer.temporary(), writer.temporary()];
  const start = `${target} = ${writeReference(left, writer)}, ${before} = ${target}.get()`;
  const assign = (value: string): string => `(${target}.set(${after} = ${value}), ${after})`;
  const combining = operator.slice(0, -1);
  if (/^(&&|\|\||\?\?)$/.test(combining))
    return `(${start}, ${before} ${combining} ${assign(write(right, writer))})`;
  if (combining === '+')
    return `(${start}, ${assign(`${writer.helper('requireShowable', before)} + ${showable(right, writer)}`)})`;
  return `(${start}, ${assign(`${combining && `${before} ${combining} `}${write(right, writer)}`)})`;
}

export function writeUpdate({ operator, argument, prefix }: UpdateExpression, writer: Writer): string {
  const [target, before, after] = [writer.temporary(), writer.temporary(), writer.temporary()];
  const steps = [
    `${target} = ${writeReference(argument, writer)}`,
    `${after} = ${target}.get()`,
    `${before} = ${after}${operator}`,
  ];
  return `(${steps.join(', ')}, ${target}.set(${after}), ${prefix ? after : before})`;
}
