import { compileExpression } from '@vitrine/template';

function parse(source: string): unknown {
  try {
    // Unlike an expression, JSON may be of any length.
    return JSON.parse(source);
  } catch {
    return compileExpression(source)({});
  }
}

/** Reads JSON, or an object literal in the templates' own expression language. Nothing is passed to `eval`. */
export function readState(source: string): object {
  const state = source.trim() ? parse(source) : {};
  if (typeof state === 'object' && state && !Array.isArray(state)) return state;
  throw new TypeError('The state is not an object. Write it in braces, as in { count: 0 }.');
}
