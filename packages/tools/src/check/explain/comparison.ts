import { suggest } from '@vitrine/template/language';
import type * as TS from 'typescript';
import type { Compilation } from '../../project/written-values';
import { variantsOf } from '../rules/type-rules';
import type { Complaint } from './explain';

/** A handler may run after a condition around it has changed, so a comparison counts only if it can never be true. */
export function explainComparison(
  compilation: Compilation,
  { node, message }: Complaint,
): string | undefined {
  const { ts, checker } = compilation;
  if (!ts.isBinaryExpression(node)) return;
  const [left, right] = [node.left, node.right].map((side) => {
    const symbol = checker.getSymbolAtLocation(side);
    return variantsOf(
      compilation,
      symbol ? checker.getTypeOfSymbol(symbol) : checker.getTypeAtLocation(side),
    );
  });
  const overlaps = (a: TS.Type, b: TS.Type): boolean =>
    checker.isTypeAssignableTo(a, b) ||
    checker.isTypeAssignableTo(b, a) ||
    (a.isLiteral() && b.isLiteral() && a.value === b.value);
  if (!left.length || !right.length || left.some((a) => right.some((b) => overlaps(a, b)))) return;
  const isText = ({ flags }: TS.Type): boolean => !!(flags & ts.TypeFlags.StringLike);
  if (node.operatorToken.getWidth() === 2 && ![...left, ...right].every(isText)) return;

  const [written, others] = (right.length === 1 ? [right, left] : [left, right]).map((types) =>
    types.flatMap((type) => (type.isStringLiteral() ? type.value : [])),
  );
  return `${message} ${(written.length && suggest(written[0], others)) || 'Compare it with a value that it can have.'}`;
}
