// What a value's type shows to be a mistake in a template, though it is none in TypeScript.
import { suggest } from '@vitrine/template/language';
import type * as TS from 'typescript';
import type { Compilation } from '../../project/written-values';
import type { SourceText } from '../../read/source-text';

/** Gets an expression of the translation and its type, and says what is wrong, if anything is. */
export type TypeRule = (compilation: Compilation, type: TS.Type, node: TS.Node) => string | undefined;

/** The variants of `type` other than null and undefined. None if it could be anything. */
export function variantsOf({ ts }: Compilation, type: TS.Type): TS.Type[] {
  const { Any, Unknown, Never, Null, Undefined, Void } = ts.TypeFlags;
  const variants = type.isUnion() ? type.types : [type];
  return variants.filter(({ flags }) => !(flags & (Any | Unknown | Never | Null | Undefined | Void)));
}

function isAlways(compilation: Compilation, type: TS.Type, test: (variant: TS.Type) => unknown): boolean {
  const variants = variantsOf(compilation, type);
  return variants.length > 0 && variants.every(test);
}

const isFunction = (type: TS.Type): boolean =>
  type.getCallSignatures().length > 0 && !type.getProperties().some(({ name }) => name === 'toString');
export const isSignal = (type: TS.Type): boolean =>
  ['brand', 'peek', 'value'].every((name) => type.getProperty(name));
const isPromise = (type: TS.Type): boolean => type.getSymbol()?.name === 'Promise';

function describePromise(compilation: Compilation, type: TS.Type, text: string): string | undefined {
  if (isAlways(compilation, type, isPromise))
    return `"${text}" is a promise, and a template does not wait. Keep the result in a reactive field.`;
}

export function shownRule(text: string): TypeRule {
  return (compilation, type) =>
    isAlways(compilation, type, isFunction)
      ? `"${text}" is a function, and is not called here. Write ${text}().`
      : describePromise(compilation, type, text);
}

/** A field that holds a function may be there or not, whatever its type says. A method always is. */
export function testedRule(text: string): TypeRule {
  return ({ ts, checker }, type, node) => {
    // What a call returns, and the item of a loop, is not unwrapped.
    if (isSignal(type))
      return `"${text}" is a signal here, so this test is always true. Write ${text}.value.`;
    const symbol = checker.getSymbolAtLocation(node);
    const declaration = symbol?.valueDeclaration;
    if (!declaration || symbol.flags & ts.SymbolFlags.Optional) return;
    const isArrowField =
      ts.isPropertyDeclaration(declaration) &&
      !declaration.type &&
      !ts.getDecorators(declaration)?.length &&
      !!declaration.initializer &&
      ts.isFunctionLike(declaration.initializer);
    if (symbol.flags & ts.SymbolFlags.Method || isArrowField)
      return `"${text}" is a method, so this test is always true. Write ${text}().`;
  };
}

export function listRule(text: string): TypeRule {
  return (compilation, type, node) =>
    isAlways(compilation, type, ({ flags }) => flags & compilation.ts.TypeFlags.BooleanLike)
      ? `"${text}" is a boolean, which has no rows. Give an array, an iterable, an object or a count.`
      : shownRule(text)(compilation, type, node);
}

/** The values that a case matches, as TypeScript source. */
export function caseValues({ text }: SourceText): string[] {
  const quoted = /^(["'])([^]*)\1$/.exec(text);
  if (quoted) return [JSON.stringify(quoted[2])];
  const isValue = /^(true|false|null|undefined)$/.test(text) || String(Number(text)) === text;
  return [JSON.stringify(text), ...(isValue ? [text] : [])];
}

/** The values of a type that has only a few, as TypeScript source. */
export function literalsOf(compilation: Compilation, type: TS.Type): string[] | undefined {
  const { ts, checker } = compilation;
  const values = variantsOf(compilation, type).map((variant) => {
    if (variant.isStringLiteral() || variant.isNumberLiteral()) return JSON.stringify(variant.value);
    return variant.flags & ts.TypeFlags.BooleanLiteral ? checker.typeToString(variant) : undefined;
  });
  return values.length && values.every((value) => value !== undefined) ? values : undefined;
}

export function describeChoices(written: string, values: string[]): string {
  const choices = values.map((value) => String(JSON.parse(value)));
  return (
    suggest(
      written,
      choices.filter((choice) => choice !== written),
    ) || `Use ${choices.join(', ')}.`
  );
}

export function caseRule(literal: SourceText, subject: string): TypeRule {
  return (compilation, type) => {
    const values = literalsOf(compilation, type);
    const matched = caseValues(literal);
    if (!values || matched.some((value) => [...values, 'null', 'undefined'].includes(value))) return;
    return `"${subject}" is never ${literal.text}. ${describeChoices(JSON.parse(matched[0]), values)}`;
  };
}
