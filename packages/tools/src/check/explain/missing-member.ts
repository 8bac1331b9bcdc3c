import { suggest } from '@vitrine/template/language';
import type { Compilation } from '../../project/written-values';
import { isSignal, variantsOf } from '../rules/type-rules';
import type { Complaint } from './explain';

export function explainMissingMember(
  compilation: Compilation,
  { node, message, segments }: Complaint,
): string | undefined {
  const { ts, checker } = compilation;
  const { parent } = node;
  const name = node.getText();
  const owner = ts.isPropertyAccessExpression(parent) ? parent.expression : parent.parent;
  const variants = variantsOf(compilation, checker.getTypeAtLocation(owner)).map((each) =>
    checker.getApparentType(each),
  );
  const having = variants.filter((variant) => variant.getProperty(name) || variant.getStringIndexType());
  if (having.length === variants.length || (having.length && segments[0].tested)) return;

  const cause = message.split('\n')[0].replace(/ Did you mean.*/, '');
  if (having.length) return `${cause} Only some of its variants have it: test for those with x:if.`;
  const read = ts.isNonNullExpression(owner) ? owner.expression : owner;
  if (
    /^(value|peek)$/.test(name) &&
    ts.isPropertyAccessExpression(read) &&
    isSignal(checker.getTypeAtLocation(read.expression).getNonNullableType())
  )
    return `${cause} The signal is already read as its value: take .${name} off.`;
  const names = [
    ...new Set(variants.flatMap((variant) => variant.getProperties().map((property) => property.name))),
  ];
  const list =
    names.length && names.length <= 8
      ? `It has ${names.join(', ')}.`
      : 'Correct the name, or add it to the type.';
  return `${cause} ${suggest(name, names) || list}`;
}
