// Writes JavaScript that does what the run time's parser makes an expression do. Each result is safe as an operand.
import { compileExpression } from '@vitrine/template/language';
import type {
  AnyNode,
  ArrowFunctionExpression,
  Literal,
  ObjectExpression,
  Statement,
  TemplateLiteral,
} from 'acorn';
import { Obstacle } from '../obstacle';
import { CONSTANTS, writeName } from './names';
import { showable, writeAssignment, writeBinary, writeUnary, writeUpdate } from './operators';
import { writeCall, writeMember } from './paths';
import { declare, type Writer } from './writer';

/** The run time reads `010` and `"\1"` in its own way, so it is asked. */
function valueOf(literal: string): unknown {
  return compileExpression(literal)({});
}

function writeLiteral({ regex, raw }: Literal): string {
  // As a literal, a pattern that an old engine lacks would be a syntax error of the whole script.
  if (regex) return `(new RegExp(${JSON.stringify(regex.pattern)}, ${JSON.stringify(regex.flags)}))`;
  const value = valueOf(raw!);
  return typeof value === 'string' ? JSON.stringify(value) : `(${value})`;
}

function writeTemplate({ quasis, expressions }: TemplateLiteral, writer: Writer): string {
  const parts = quasis.map(({ value }, index) => {
    const text = JSON.stringify(valueOf(`\`${value.raw}\``))
      .slice(1, -1)
      .replace(/[`$]/g, '\\$&');
    return index < expressions.length ? `${text}\${${showable(expressions[index], writer)}}` : text;
  });
  return `(\`${parts.join('')}\`)`;
}

export function writeItems(items: (AnyNode | null)[], writer: Writer): string {
  const parts = items.map((item) =>
    item!.type === 'SpreadElement'
      ? `...${writer.helper('spreadItems', write(item!.argument, writer))}`
      : write(item!, writer),
  );
  return `[${parts.join(', ')}]`;
}

function writeObject({ properties }: ObjectExpression, writer: Writer): string {
  const entries = properties.map((entry) => {
    if (entry.type === 'SpreadElement')
      return `...${writer.helper('spreadEntries', write(entry.argument, writer))}`;
    const { key, computed, shorthand, value } = entry;
    if (key.type === 'Identifier' && !computed)
      return `${key.name}: ${shorthand ? writeName(key.name, writer) : write(value, writer)}`;
    return `[${writer.helper('safeKey', write(key, writer))}]: ${write(value, writer)}`;
  });
  return `({ ${entries.join(', ')} })`;
}

/** Gives the value of the last. */
export function writeStatements(statements: Statement[], writer: Writer): string {
  const parts = statements
    .filter(({ type }) => type !== 'EmptyStatement')
    .map((statement) =>
      write(statement.type === 'ExpressionStatement' ? statement.expression : statement, writer),
    );
  return `(${parts.join(', ') || 'undefined'})`;
}

function writeArrow({ params, body }: ArrowFunctionExpression, writer: Writer): string {
  const values = `a${writer.depth}`;
  const inner = writer.inner(
    declare(
      writer.module,
      params,
      { parent: writer.level, isFrame: false },
      (index) => `${values}[${index}]`,
    ),
  );
  const result =
    body.type === 'BlockStatement' ? `void ${writeStatements(body.body, inner)}` : write(body, inner);
  return `(${inner.arrow(`...${values}`, result)})`;
}

export function write(node: AnyNode, writer: Writer): string {
  const part = (child: AnyNode): string => write(child, writer);
  switch (node.type) {
    case 'Identifier':
      return CONSTANTS.includes(node.name) ? node.name : writeName(node.name, writer);
    case 'ThisExpression':
      return 'f.state';
    case 'Literal':
      return writeLiteral(node);
    case 'TemplateLiteral':
      return writeTemplate(node, writer);
    case 'ArrayExpression':
      return writeItems(node.elements, writer);
    case 'ObjectExpression':
      return writeObject(node, writer);
    case 'ChainExpression':
      return part(node.expression);
    case 'MemberExpression':
      return writeMember(node, writer);
    case 'CallExpression':
      return writeCall(node, writer);
    case 'NewExpression':
      writer.calls = true;
      return `Reflect.construct(${part(node.callee)}, ${writeItems(node.arguments, writer)})`;
    case 'UnaryExpression':
      return writeUnary(node, writer);
    case 'BinaryExpression':
      return writeBinary(node, writer);
    case 'LogicalExpression':
      return `(${part(node.left)} ${node.operator} ${part(node.right)})`;
    case 'ConditionalExpression':
      return `(${part(node.test)} ? ${part(node.consequent)} : ${part(node.alternate)})`;
    case 'SequenceExpression':
      return `(${node.expressions.map(part).join(', ')})`;
    case 'AssignmentExpression':
      return writeAssignment(node, writer);
    case 'UpdateExpression':
      return writeUpdate(node, writer);
    case 'ArrowFunctionExpression':
      return writeArrow(node, writer);
    default:
      throw new Obstacle(`JavaScript reads "${writer.source.text}" in another way than a template does`);
  }
}
