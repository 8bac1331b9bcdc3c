import { findExpressionEnd } from '../compiler/syntax';
import { requireAssignable } from '../directives/context';
import type { Expression } from '../directives/directive';
import { compile, compileHandler, compileParameters, isExpression } from '../expression/compile';
import type { Locals } from '../expression/types';

export type Grammar = 'expression' | 'target' | 'handler' | 'parameters';

/** The variables of one `x:for`, and the source of its list. */
interface Loop {
  variables: string;
  list: string;
}

/**
 * Parses `source` with the run time's own parser, inside `loops` (the outermost first), and throws what that throws.
 * An error may have a `position` in the source.
 */
export function validate(source: string, grammar: Grammar, loops: Loop[] = []): void {
  let locals: Locals = { names: new Map() };
  for (const { variables, list } of loops) {
    locals = { parent: locals, names: new Map(), list };
    compileParameters(variables, locals);
  }
  if (grammar === 'parameters') compileParameters(source, locals);
  else if (grammar === 'handler') compileHandler(source, locals);
  else if (grammar === 'target') requireAssignable(compile(source, { locals }) as unknown as Expression);
  else compile(source, { locals });
}

/** Where the `{{` that `text` starts with is closed. */
export function findInterpolationEnd(text: string): number {
  return findExpressionEnd(text, isExpression);
}
