// Where a class reads and changes its own fields.
import type * as TS from 'typescript';
import type { Members } from '../../project/members';
import { descendants, type Compilation } from '../../project/written-values';

export interface Access {
  name: string;
  node: TS.PropertyAccessExpression;
  /** The method, accessor or field that it stands in. */
  member: TS.ClassElement;
}

export interface Change extends Access {
  /** The field keeps its value, and something inside that changes. */
  inPlace: boolean;
}

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;

/** Each `this.name` of the class and its bases. */
export function findAccesses({ ts }: Compilation, { classes }: Members): Access[] {
  const bindsThis = (node: TS.Node): boolean =>
    ts.isClassElement(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node));
  return classes
    .flatMap(({ members }) => [...members])
    .flatMap((member) =>
      descendants(member)
        .filter(ts.isPropertyAccessExpression)
        .filter(
          (node) =>
            node.expression.kind === ts.SyntaxKind.ThisKeyword && ts.findAncestor(node, bindsThis) === member,
        )
        .map((node) => ({ name: node.name.text, node, member })),
    );
}

export function findChanges(compilation: Compilation, members: Members): Change[] {
  const { ts } = compilation;
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  const isAssigned = (node: TS.Node): boolean => {
    const { parent } = node;
    if (ts.isBinaryExpression(parent)) {
      const { kind } = parent.operatorToken;
      return parent.left === node && kind >= FirstAssignment && kind <= LastAssignment;
    }
    const isUnary = ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent);
    return isUnary && (parent.operator === PlusPlusToken || parent.operator === MinusMinusToken);
  };
  // One level only: what lies deeper may be reactive by itself.
  const isMutated = (node: TS.Node): boolean => {
    const { parent } = node;
    if (ts.isElementAccessExpression(parent)) return parent.expression === node && isAssigned(parent);
    if (!ts.isPropertyAccessExpression(parent)) return false;
    return isAssigned(parent) || (MUTATORS.test(parent.name.text) && ts.isCallExpression(parent.parent));
  };
  return findAccesses(compilation, members)
    .filter(({ node }) => isAssigned(node) || isMutated(node))
    .map((access) => ({ ...access, inPlace: !isAssigned(access.node) }));
}
