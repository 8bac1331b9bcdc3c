// What an expression does with values, whether the parser has made it or a build.
import { listOf } from '../limits';
import { suggest } from '../suggest';
import { safeKey, unwrap, type Dictionary } from './members';

function notDefined(name: string, state: object, locals: string[]): never {
  const known = [...locals];
  for (let owner = state; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    known.push(...Object.getOwnPropertyNames(owner));
  }
  const subject = (state.constructor !== Object && state.constructor?.name) || 'the state';
  throw new ReferenceError(
    `"${name}" is not defined on ${subject}. ${suggest(name, known) || 'Give the state a member of that name.'}`,
  );
}

/** What `name` stands for, given the `value` that was read from the state. `locals` may hold what was meant. */
export function valueOfName(
  value: unknown,
  state: object,
  name: string,
  locals: string[] = [],
  global?: unknown,
): unknown {
  if (value !== undefined || name in state) return unwrap(value);
  return global || notDefined(name, state, locals);
}

export function spreadItems(items: unknown): unknown[] {
  return Array.isArray(items) ? items : listOf(items as unknown[]);
}

export function spreadEntries(source: unknown): Dictionary {
  const entries: Dictionary = {};
  for (const [key, value] of Object.entries(source ?? {})) entries[safeKey(key)] = value;
  return entries;
}
