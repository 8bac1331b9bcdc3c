import type * as TS from 'typescript';
import type { Compilation } from '../../project/written-values';
import { variantsOf } from '../rules/type-rules';
import type { Complaint } from './explain';

/** TypeScript complains at an argument itself, but at the target of an assignment. */
function valueAt({ ts }: Compilation, node: TS.Node): TS.Expression {
  const { parent } = node;
  if (ts.isBinaryExpression(parent) && parent.left === node) return parent.right;
  return (ts.isVariableDeclaration(parent) && parent.initializer) || (node as TS.Expression);
}

/** Whether a value that does not fit may well be right: in a script, its author would add a `!` or a cast. */
export function isForgivable(compilation: Compilation, { message, node, segments }: Complaint): boolean {
  const { ts, checker } = compilation;
  // A function that ignores its argument may be handed an event, and `canvas = null` says nothing about a type.
  if (/to (parameter of )?type '(void|null|undefined|never|never\[])'\.$/.test(message)) return true;
  // `parseInt` and the other global functions are there to convert.
  const call = ts.findAncestor(node.parent, (each) => !ts.isParenthesizedExpression(each))!;
  if (ts.isCallExpression(call) && /^globalThis\.[a-z]\w+$/.test(call.expression.getText())) return true;

  const value = valueAt(compilation, node);
  const type = checker.getTypeAtLocation(value);
  const due = checker.getContextualType(value);
  if (!due) return false;
  // A condition such as `hasDish` or `prices.has(id)` rules out null in a way that TypeScript cannot follow.
  const given = variantsOf(compilation, type);
  if (
    segments.some(({ guarded }) => guarded) &&
    given.length &&
    given.every((each) => checker.isTypeAssignableTo(each, due))
  )
    return true;
  // A control's value and a key from `Object.keys` are typed as any text, though the author knows which it can be.
  const isLocalText =
    !!(type.flags & ts.TypeFlags.String) && /^(\$(event|target|el)\b|[\w$]+$)/.test(value.getText());
  return isLocalText && variantsOf(compilation, due).some((variant) => variant.isStringLiteral());
}
