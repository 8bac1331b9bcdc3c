import type { ESTree } from 'vite';
import { nameOf, stringOf, type Node } from '../syntax';
import { GLOBALS, METHODS } from './newer-apis';

/** What one module does about newer APIs. A name is the last part of an API's: `fromEntries`, `flat`. */
export interface Survey {
  /** How each API that it relies on is called in a message, with its name and its first Chrome. */
  uses: Map<string, { name: string; chrome: number }>;
  /** The names that it tests for. */
  tested: Set<string>;
  /** The names that it gives to something: a polyfill, or a method of its own. */
  defined: Set<string>;
}

const methods = new Map(Object.entries(METHODS).map(([path, chrome]) => [path.split('.')[1], chrome]));
const names = new Set(Object.keys({ ...GLOBALS, ...METHODS }).map((path) => path.split('.').at(-1)));
const PATTERNS: [label: string, test: RegExp, chrome: number][] = [
  ['a lookbehind in a regular expression', /(?<!\\)\(\?<[=!]/, 62],
  ['the s flag of a regular expression', /\/\w*s\w*$/, 62],
  ['a named group in a regular expression', /(?<!\\)\(\?<\w+>/, 64],
  ['\\p in a regular expression', /\\p\{.*\/\w*u\w*$/i, 64],
];

/** `Object.fromEntries`, also for `window.Object.fromEntries`. */
function pathOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  return `${pathOf(node.object)}.${nameOf(node.property)}`.replace(/^(window|self|globalThis)\./, '');
}

/** Whether the value at the end of `trail` is only looked at, so that nothing fails if it is undefined. */
function isTested(trail: Node[]): boolean {
  const [node, parent] = [trail.at(-1)!, trail.at(-2)!];
  if (/^(UnaryExpression|LogicalExpression|ReturnStatement)$/.test(parent.type)) return true;
  if (parent.type === 'BinaryExpression') return /^[=!]=/.test(parent.operator);
  if ('test' in parent) return parent.test === node;
  if ('optional' in parent && parent.optional) return true;
  // `a.b?.()` is compiled to `(c = a.b) == null`.
  const passesOn = /^(Assignment|Parenthesized|Chain)Expression$/.test(parent.type);
  return passesOn && isTested(trail.slice(0, -1));
}

/** Whether a failure at the end of `trail` is caught in the same function. */
function isCaught(trail: Node[]): boolean {
  const inFunction = trail.slice(trail.findLastIndex(({ type }) => type.includes('Function')) + 1);
  return inFunction.some(
    (node, index) => node.type === 'TryStatement' && node.handler && node.block === inFunction[index + 1],
  );
}

function regExpOf(node: Node): string | undefined {
  if (node.type === 'Literal' && 'regex' in node) return `${node.regex.pattern}/${node.regex.flags}`;
  // What the compiler makes of a literal that the target cannot read.
  const isCall = node.type === 'NewExpression' || node.type === 'CallExpression';
  return isCall && nameOf(node.callee) === 'RegExp'
    ? `${node.arguments.map(stringOf).join('/')}${node.arguments[1] ? '' : '/'}`
    : undefined;
}

function mayBeFunction(value: Node | null): boolean {
  return /Function|Identifier|Conditional/.test(value?.type ?? '');
}

function note(trail: Node[], { uses, tested, defined }: Survey): void {
  const [node, parent] = [trail.at(-1)!, trail.at(-2)!];
  const use = (label: string, name: string, chrome: number): unknown =>
    isCaught(trail) || uses.set(label, { name, chrome });
  const regExp = regExpOf(node);
  for (const [label, test, chrome] of regExp ? PATTERNS : [])
    if (test.test(regExp!)) use(label, label, chrome);

  const text = stringOf(node);
  if (text && parent.type === 'BinaryExpression' && parent.operator === 'in') tested.add(text);
  // As in `Object.defineProperty(Array.prototype, 'flat', …)`.
  if (text && parent.type === 'CallExpression' && parent.arguments[1] === node) defined.add(text);
  if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return;

  const name = nameOf(node.type === 'Identifier' ? node : node.property);
  if (!name || !names.has(name)) return;
  const role = Object.keys(parent).find((key) => Reflect.get(parent, key) === node);
  if (role === 'property' && node.type === 'Identifier') return;
  const isVariable = role === 'id' || ('params' in parent && parent.params.some((each) => each === node));
  if (isVariable) return void (Object.hasOwn(GLOBALS, name) && defined.add(name));
  if (role === 'key') return void (mayBeFunction(Reflect.get(parent, 'value')) && defined.add(name));
  if (role === 'left' && parent.type === 'AssignmentExpression') return void defined.add(name);
  if (isTested(trail)) return void tested.add(name);

  const path = pathOf(node) ?? '';
  if (Object.hasOwn(GLOBALS, path)) use(path, name, GLOBALS[path]);
  else if (node.type === 'MemberExpression' && role === 'callee' && methods.has(name)) {
    use(`.${name}()`, name, methods.get(name)!);
  }
}

export function survey(program: ESTree.Program): Survey {
  const found: Survey = { uses: new Map(), tested: new Set(), defined: new Set() };
  const trail: Node[] = [];
  const visit = (value: unknown): void => {
    if (!value || typeof value !== 'object') return;
    const isNode = 'type' in value;
    if (isNode && trail.push(value as Node) > 1) note(trail, found);
    Object.values(value).forEach(visit);
    if (isNode) trail.pop();
  };
  visit(program);
  return found;
}
