import { suggest } from '../suggest';
import { safeKey, unwrap, type Dictionary } from './members';
import { own } from './operators';
import type { Frame, Locals, Operand } from './types';

/** What an expression may name besides its locals and the state. */
export function safeGlobals(): Record<string, unknown> {
  const { keys, values, entries, is } = Object;
  // prettier-ignore
  return {
    Math, JSON, Number, String, Boolean, Array, Date, Map, Set, Intl, Object: { keys, values, entries, is },
    parseInt, parseFloat, isNaN, isFinite, encodeURI, decodeURI, encodeURIComponent, decodeURIComponent,
  };
}

function notDefined(name: string, state: object, locals: Locals | undefined): never {
  const known: string[] = [];
  for (; locals; locals = locals.parent) known.push(...locals.names.keys());
  for (let owner = state; owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    known.push(...Object.getOwnPropertyNames(owner));
  }
  const subject = (state.constructor !== Object && state.constructor?.name) || 'the state';
  throw new ReferenceError(
    `"${name}" is not defined on ${subject}. ${suggest(name, known) || 'Give the state a member of that name.'}`,
  );
}

function findLocal(name: string, locals: Locals | undefined): Operand | undefined {
  for (let depth = 0; locals; locals = locals.parent, depth++) {
    const readFromLevel = locals.names.get(name);
    if (!readFromLevel) continue;
    const read: Operand = (frame) => {
      for (let level = 0; level < depth; level++) frame = frame.outer!;
      return readFromLevel(frame);
    };
    read.origin = 'local';
    read.readOnly = `"${name}" is a local name and cannot be assigned. Use ${locals.list ? `${locals.list}[index]` : "a field's name"} instead.`;
    return read;
  }
}

function readState(frame: Frame): object {
  return frame.state;
}

/** Finds `name` among the locals now, or else on the state or the safe globals at each read. */
export function resolveName(name: string, locals: Locals | undefined): Operand {
  const local = findLocal(name, locals);
  if (local) return local;
  safeKey(name);
  const global = own(safeGlobals(), name);
  const get = (state: unknown): unknown => {
    const value = (state as Dictionary)[name];
    if (value !== undefined || name in (state as object)) return unwrap(value);
    return global || notDefined(name, state as object, locals);
  };
  const read: Operand = (frame) => get(frame.state);
  read.place = { owner: readState, key: () => name, get };
  read.origin = 'state';
  read.orUndefined = (frame) => (name in frame.state ? read(frame) : global);
  return read;
}
