import { call } from './members';
import { parseParameters } from './parameters';
import { parseSequence, parseStatements } from './parse-operators';
import { eat, scan } from './scanner';
import type { CompiledHandler, Locals, Operand, ParseContext } from './types';

export function compile(source: string, context: ParseContext): Operand {
  return scan(source, () => parseSequence(context));
}

/** Declares loop variables, with or without parentheses, and returns how many there are. */
export function compileParameters(source: string, locals: Locals): number {
  return scan(source, () => parseParameters(locals, eat('(') ? ')' : ''));
}

export function isExpression(source: string): boolean {
  try {
    return !!compile(source, {});
  } catch {
    return false;
  }
}

/** A handler that is only a name, a path or an arrow function is called with the arguments. */
export function compileHandler(source: string, parent: Locals | undefined): CompiledHandler {
  const locals: Locals = { parent, names: new Map() };
  compileParameters('$event, $target, $el', locals);
  const body = scan(source, () => parseStatements({ locals, handler: true }));
  const run =
    body.place || body.readOnly || body.operator === '=>'
      ? call(body, (frame) => frame.values[3] as unknown[], !!body.readOnly)
      : body;
  return (outer, element, event, args) =>
    run({ state: outer.state, outer, values: [event, event.target, element, args] });
}

/**
 * Compiles an expression, without `eval`, into a function of the state. Throws a `SyntaxError` with a `position`.
 *
 * @example
 * compileExpression('price * count')({ price: 3, count: 2 }); // 6
 */
export function compileExpression(source: string): (state: object) => unknown {
  try {
    const read = compile(source, {});
    return (state = {}) => read({ state, values: [] });
  } catch (error) {
    (error as Error).message =
      `[vitrine] ${JSON.stringify(String(source).slice(0, 200))}: ${(error as Error).message}`;
    throw error;
  }
}
