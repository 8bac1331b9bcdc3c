import { safeGlobals } from '@vitrine/template/language';
import type { Identifier, Node } from 'acorn';
import type { Level, Writer } from './writer';

export const CONSTANTS = ['undefined', 'NaN', 'Infinity'];

export function isName(node: Node): node is Identifier {
  return node.type === 'Identifier' && !CONSTANTS.includes((node as Identifier).name);
}

/** The code that reads a local name, if `name` is one. */
export function findLocal(name: string, { level: innermost }: Writer): string | undefined {
  let frame = 'f';
  for (let level: Level | undefined = innermost; level; level = level.parent) {
    const read = level.names.get(name);
    if (read) return read(frame);
    if (level.isFrame) frame += '.outer';
  }
}

function localNames(level: Level | undefined): string[] {
  return level ? [...level.names.keys(), ...localNames(level.parent)] : [];
}

export function globalOf(name: string, { module }: Writer): string | undefined {
  const globals = safeGlobals();
  if (!Object.hasOwn(globals, name)) return;
  if (globals[name] === Reflect.get(globalThis, name)) return name;
  const members = Object.keys(globals[name] as object).map((key) => `${key}: ${name}.${key}`);
  return module.hoist(`{ ${members.join(', ')} }`);
}

/** Reads `name` from the object that the code `state` gives. */
export function readFromState(name: string, state: string, writer: Writer): string {
  const global = globalOf(name, writer);
  const locals = localNames(writer.level);
  // The local names serve only to say what a misspelt one may have meant.
  const rest = global
    ? ['undefined', global]
    : locals.length
      ? [writer.module.hoist(JSON.stringify(locals))]
      : [];
  return writer.helper('valueOfName', `${state}.${name}`, state, JSON.stringify(name), ...rest);
}

export function writeName(name: string, writer: Writer): string {
  const local = findLocal(name, writer);
  if (!local) return readFromState(name, 'f.state', writer);
  writer.readsLocal = true;
  return local;
}
