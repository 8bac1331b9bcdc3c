// Members, calls and places, each as `members.ts` of the template package evaluates it.
import type { AnyNode, CallExpression, Identifier, MemberExpression } from 'acorn';
import { findLocal, isName, readFromState } from './names';
import { write, writeItems } from './write';
import type { Writer } from './writer';

/** The code for where a name or a member lives. `get` is missing for a member. */
export interface Place {
  owner: string;
  key: string;
  /** `.name` or `[key]`. */
  access: string;
  get?: string;
}

/** Every member is read as if it had `?.`, so a chain means nothing of its own. */
export function unchained(node: AnyNode): AnyNode {
  return node.type === 'ChainExpression' ? node.expression : node;
}

function memberPlace({ object, property, computed }: MemberExpression, writer: Writer): Place {
  if (computed) {
    const owner = write(object, writer);
    const key = writer.helper('safeKey', write(property, writer));
    return { owner, key, access: `[${key}]` };
  }
  const { name } = property as Identifier;
  const outer = unchained(object);
  // `.value` on a member that holds a signal is the signal's own.
  const owner =
    name === 'value' && outer.type === 'MemberExpression' ? rawMember(outer, writer) : write(object, writer);
  return { owner, key: JSON.stringify(name), access: `.${name}` };
}

function rawMember(node: MemberExpression, writer: Writer): string {
  const { owner, access } = memberPlace(node, writer);
  return `(${owner})?.${access.replace(/^\./, '')}`;
}

export function writeMember(node: MemberExpression, writer: Writer): string {
  return writer.helper('unwrap', rawMember(node, writer));
}

export function placeOf(written: AnyNode, writer: Writer): Place | undefined {
  const node = unchained(written);
  if (node.type === 'MemberExpression') return memberPlace(node, writer);
  if (!isName(node) || findLocal(node.name, writer)) return;
  const get = `(state) => ${readFromState(node.name, 'state', writer)}`;
  return { owner: 'f.state', key: JSON.stringify(node.name), access: `.${node.name}`, get };
}

export function writeReference(target: AnyNode, writer: Writer): string {
  const { owner, key, get } = placeOf(target, writer)!;
  return writer.helper('referenceTo', owner, key, ...(get ? [get] : []));
}

/** `skipsAfter` says that a callee which is itself a call passes on that it was skipped. */
export function writeInvocation(
  written: AnyNode,
  args: () => string,
  writer: Writer,
  { optional = false, skipsAfter = false },
): string {
  const callee = unchained(written);
  const place = callee.type === 'MemberExpression' && placeOf(callee, writer);
  const [receiver, key] = place ? [writer.temporary(), writer.temporary()] : ['f.state', 'undefined'];
  const isOwn = isName(callee) && !findLocal(callee.name, writer);
  let method = place ? writer.helper('unwrap', `${receiver}[${key} = ${place.key}]`) : write(callee, writer);
  const steps: string[] = [];
  if (place || optional || skipsAfter) {
    const held = writer.temporary();
    steps.push(`${held} = ${method}`);
    method = held;
  }
  let result = writer.helper('invoke', receiver, isOwn ? JSON.stringify(callee.name) : key, method, args());
  if (optional || skipsAfter) {
    const isMissing = `${method} == null${optional ? '' : ` && ${writer.helper('wasSkipped')}`}`;
    result = `${isMissing} ? ${writer.helper('skipCall')} : ${result}`;
  }
  result = `(${[...steps, result].join(', ')})`;
  return place
    ? `((${receiver} = ${place.owner}) == null ? ${writer.helper('skipCall')} : ${result})`
    : result;
}

export function writeCall(node: CallExpression, writer: Writer): string {
  writer.calls = true;
  // Parentheses end a chain.
  const skipsAfter = node.callee.type === 'CallExpression' && node.callee.start === node.start;
  const args = (): string => writeItems(node.arguments, writer);
  return writeInvocation(node.callee, args, writer, { optional: node.optional, skipsAfter });
}

/** Whether `node` is a name of the state or a local one, or a dotted path from one. */
export function originOf(written: AnyNode, writer: Writer): 'state' | 'local' | undefined {
  const node = unchained(written);
  if (node.type === 'MemberExpression') return node.computed ? undefined : originOf(node.object, writer);
  if (isName(node)) return findLocal(node.name, writer) ? 'local' : 'state';
}
