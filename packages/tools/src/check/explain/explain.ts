// Which of TypeScript's complaints about a translation are mistakes in the template. Any other is about
// something that a template may do, such as reading a private member or adding to a value that may be null.
import type * as TS from 'typescript';
import type { Compilation } from '../../project/written-values';
import { variantsOf } from '../rules/type-rules';
import type { Segment } from '../translate/code';
import { explainComparison } from './comparison';
import { isForgivable } from './forgivable';
import { explainMissingMember } from './missing-member';

export interface Complaint {
  code: number;
  message: string;
  node: TS.Node;
  /** The segments that hold it, the innermost first. */
  segments: Segment[];
}

/** Gives the message for the author, with its fix, or nothing if the template is right. */
type Explain = (compilation: Compilation, complaint: Complaint) => string | undefined;

/** The fix ends the first line. Of the reasons below that, one for each overload, the first are enough. */
function withFix(message: string, fix: string): string {
  const [first, ...reasons] = message.split('\n');
  return [/Did you mean/.test(first) ? first : `${first} ${fix}`, ...reasons.slice(0, 2)].join('\n');
}

/** JavaScript counts with dates and booleans, and a template cannot tell TypeScript so. */
const explainOperand: Explain = (compilation, { code, message, node }) => {
  const { ts, checker } = compilation;
  const operands = code === 2365 && ts.isBinaryExpression(node) ? [node.left, node.right] : [node];
  const types = operands.flatMap((operand) => variantsOf(compilation, checker.getTypeAtLocation(operand)));
  const { NumberLike, BooleanLike } = ts.TypeFlags;
  if (types.every((type) => type.flags & (NumberLike | BooleanLike) || type.getProperty('getTime'))) return;
  const isUncalled = types.some((type) => type.getCallSignatures().length);
  return withFix(
    message,
    isUncalled ? 'Call the function, with ().' : 'Give it a number, with Number() if need be.',
  );
};

const explainMismatch: Explain = (compilation, complaint) => {
  if (isForgivable(compilation, complaint)) return;
  const { message, segments } = complaint;
  const mayBeNull = /'(undefined|null)' is not assignable.*$/m.test(message.replace(/.*/, ''));
  const fix = mayBeNull
    ? 'Test for it with x:if, or give a fallback with ??.'
    : segments.find((each) => each.fix)?.fix;
  return withFix(message, fix ?? 'Give a value of the type that is due.');
};

const fixedBy =
  (fix: string): Explain =>
  (_, { message }) =>
    withFix(message, fix);

/** By TypeScript's numbers. */
const EXPLANATIONS: [codes: number[], explain: Explain][] = [
  [[2339, 2551], explainMissingMember],
  [[2367], explainComparison],
  [[2356, 2362, 2363, 2365], explainOperand],
  [[2322, 2345, 2375, 2379, 2412, 2559, 2560, 2719, 2739, 2740, 2741, 2769, 2820, 4104], explainMismatch],
  [[2554, 2555, 2575], fixedBy('Pass the arguments that the function takes.')],
  [[2348, 2349, 2351, 6234], fixedBy('Take the () off, or correct the name.')],
  [[2540, 2542], fixedBy('Assign a field that can be written.')],
  [[2353, 2493, 2538, 2561, 2576], fixedBy('Name a member that the type has.')],
];

export const explain: Explain = (compilation, complaint) =>
  EXPLANATIONS.find(([codes]) => codes.includes(complaint.code))?.[1](compilation, complaint);
