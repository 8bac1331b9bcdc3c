import { safeKey, type Dictionary } from './members';
import { own } from './operators';
import type { Frame, Locals, Operand } from './types';
import { valueOfName } from './values';

/** What an expression may name besides its locals and the state. */
export function safeGlobals(): Record<string, unknown> {
  const { keys, values, entries, is } = Object;
  // prettier-ignore
  return {
    Math, JSON, Number, String, Boolean, Array, Date, Map, Set, Intl, Object: { keys, values, entries, is },
    parseInt, parseFloat, isNaN, isFinite, encodeURI, decodeURI, encodeURIComponent, decodeURIComponent,
  };
}

function localNames(locals: Locals | undefined): string[] {
  return locals ? [...locals.names.keys(), ...localNames(locals.parent)] : [];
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
  const known = localNames(locals);
  const get = (state: unknown): unknown =>
    valueOfName((state as Dictionary)[name], state as object, name, known, global);
  const read: Operand = (frame) => get(frame.state);
  read.place = { owner: readState, key: () => name, get };
  read.origin = 'state';
  read.orUndefined = (frame) => (name in frame.state ? read(frame) : global);
  return read;
}
