import type * as TS from 'typescript';
import type { Compilation } from '../project/written-values';
import { isSignal, variantsOf } from './rules/type-rules';
import type { ReadKind } from './translate/scope';

/** A template has no casts, so it may do as it likes with `unknown`, `object` and `{}`. */
function isShapeless(compilation: Compilation, type: TS.Type): boolean {
  const { ts, checker } = compilation;
  const isEmpty = (variant: TS.Type): boolean =>
    !!(variant.flags & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive)) &&
    !variant.getProperties().length &&
    !variant.getCallSignatures().length &&
    !checker.getIndexInfosOfType(variant).length;
  return !!(type.flags & ts.TypeFlags.Unknown) || variantsOf(compilation, type).some(isEmpty);
}

/** How a template reads a value of `type`, unless it does as TypeScript would. A `raw` read unwraps no signal. */
export function readKindOf(compilation: Compilation, type: TS.Type, raw?: boolean): ReadKind | undefined {
  const variants = variantsOf(compilation, type);
  if (raw || !variants.some(isSignal))
    return isShapeless(compilation, type) ? { signal: false, any: true } : undefined;
  if (!variants.every(isSignal)) return { signal: false, any: true };
  const values = variants.map((variant) =>
    compilation.checker.getTypeOfSymbol(variant.getProperty('value')!),
  );
  return { signal: true, any: values.some((value) => isShapeless(compilation, value)) };
}
