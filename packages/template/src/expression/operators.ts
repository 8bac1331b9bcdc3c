import { requireShowable } from './shown';
import type { Frame } from './types';

// Operands are typed as numbers only so that JavaScript's own coercions may apply to whatever they are.
// The right one is passed unevaluated, which is what lets the logical operators short-circuit.
export type Binary = (left: number, right: (frame: Frame) => number, frame: Frame) => unknown;

/** From the loosest binding to the tightest. */
export const binaryLevels: Record<string, Binary>[] = [
  {
    '??': (left, right, frame) => left ?? right(frame),
    '||': (left, right, frame) => left || right(frame),
  },
  { '&&': (left, right, frame) => left && right(frame) },
  { '|': (left, right, frame) => left | right(frame) },
  { '^': (left, right, frame) => left ^ right(frame) },
  { '&': (left, right, frame) => left & right(frame) },
  {
    '==': (left, right, frame) => left == right(frame),
    '!=': (left, right, frame) => left != right(frame),
    '===': (left, right, frame) => left === right(frame),
    '!==': (left, right, frame) => left !== right(frame),
  },
  {
    '<': (left, right, frame) => left < right(frame),
    '>': (left, right, frame) => left > right(frame),
    '<=': (left, right, frame) => left <= right(frame),
    '>=': (left, right, frame) => left >= right(frame),
    in: (left, right, frame) => left in (right(frame) as never),
    instanceof: (left, right, frame) => (left as unknown) instanceof (right(frame) as never),
  },
  {
    '<<': (left, right, frame) => left << right(frame),
    '>>': (left, right, frame) => left >> right(frame),
    '>>>': (left, right, frame) => left >>> right(frame),
  },
  {
    '+': (left, right, frame) => requireShowable(left) + requireShowable(right(frame)),
    '-': (left, right, frame) => left - right(frame),
  },
  {
    '*': (left, right, frame) => left * right(frame),
    '/': (left, right, frame) => left / right(frame),
    '%': (left, right, frame) => left % right(frame),
  },
  { '**': (left, right, frame) => left ** right(frame) },
];

export const unaryOperators: Record<string, (operand: number) => unknown> = {
  '!': (operand) => !operand,
  '-': (operand) => -operand,
  '+': (operand) => +operand,
  '~': (operand) => ~operand,
  typeof: (operand) => typeof operand,
  void: () => undefined,
};

export function own<T>(table: Record<string, T>, key: string): T | undefined {
  return Object.keys(table).includes(key) ? table[key] : undefined;
}

/** Negative for anything that is not a binary operator. */
export function precedence(operator: string): number {
  return binaryLevels.findIndex((level) => own(level, operator));
}
