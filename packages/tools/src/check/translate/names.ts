import { safeGlobals, suggest } from '@vitrine/template/language';
import type { Identifier, Pattern } from 'acorn';
import { MISSING } from '../../read/scripts';
import type { Meaning } from './code';
import { spanOf, type ScriptScope, type Translation } from './scope';

export const GLOBALS = safeGlobals();
/** `@Widget` gives these to every class, whether or not its type says so. */
export const BASE_MEMBERS = ['xctx', 'safeLog', 'init', 'applyTemplate'];

const RESERVED =
  /^(arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|finally|for|function|globalThis|if|implements|import|interface|let|package|private|protected|public|return|static|super|switch|throw|try|var|while|with|yield)$/;
const CONSTANTS = ['undefined', 'NaN', 'Infinity'];

const localName = (name: string): string => (RESERVED.test(name) ? `${name}_` : name);

/** Where the run time finds `name`. */
export function originOf(
  { translation: { widget, refs }, locals }: ScriptScope,
  name: string,
): 'constant' | 'local' | 'member' | 'base' | 'global' | 'untyped' | undefined {
  if (CONSTANTS.includes(name)) return 'constant';
  if (locals.has(name)) return 'local';
  if (widget.members.byName.has(name)) return 'member';
  if (BASE_MEMBERS.includes(name)) return 'base';
  if (Object.hasOwn(GLOBALS, name)) return 'global';
  return refs.has(name) || widget.members.open || name === MISSING ? 'untyped' : undefined;
}

export function noteUse({ translation, acting }: ScriptScope, name: string): void {
  translation.named.add(name);
  if (!acting) translation.shown.add(name);
}

/** Whether the class's own code could use `name`. Not the window's `name` or `status`, which nobody means. */
function isInScopeOfClass({ project, widget }: Translation, name: string): boolean {
  const { Value, Alias } = project.ts.SymbolFlags;
  const symbol = project.checker.resolveName(name, widget.declaration, Value | Alias, false);
  const file = symbol?.valueDeclaration?.getSourceFile();
  const isBuiltIn = file && project.program.isSourceFileDefaultLibrary(file);
  return !!symbol && (!isBuiltIn || /^([A-Z].*|window|document|console|navigator|localStorage)$/.test(name));
}

export function reportUndefined(scope: ScriptScope, node: Identifier): void {
  const { translation, locals, source } = scope;
  const { name } = node;
  const { widget, code } = translation;
  const reasons = [
    /^\$(event|target|el)$/.test(name) && 'Only a handler has it.',
    /[^|]\|\s*$/.test(source.text.slice(0, node.start)) &&
      'A template has no filters: call a method instead.',
    suggest(name, [...locals.keys(), ...widget.members.byName.keys()]),
    isInScopeOfClass(translation, name) &&
      `A template sees only its widget: add "readonly ${name} = ${name}" to the class, or use a method.`,
    'Give the class a member of that name.',
  ];
  code.report(spanOf(scope, node), `"${name}" is not defined on ${widget.name}. ${reasons.find(Boolean)}`);
}

/** Writes a name as what it stands for. Whether it is defined is for the caller to ask. */
export function writeName(scope: ScriptScope, node: Identifier, meaning?: Meaning): void {
  const { code } = scope.translation;
  const { name } = node;
  const origin = originOf(scope, name);
  if (origin === 'member') noteUse(scope, name);
  const owners = {
    constant: '',
    local: '',
    member: '__self.',
    base: '__base.',
    global: 'globalThis.',
    untyped: '__any.',
  };
  code.write(owners[origin ?? 'untyped']);
  const locals = [...scope.locals.keys()];
  code.word(origin === 'local' ? localName(name) : name, spanOf(scope, node), { ...meaning, locals });
}

/** Writes the names that a loop or a function declares, and adds them to `locals`. */
export function writePattern(
  scope: ScriptScope,
  pattern: Pattern | null,
  locals: Map<string, boolean>,
  unwraps = true,
): void {
  const { code } = scope.translation;
  if (pattern?.type === 'Identifier') {
    locals.set(pattern.name, unwraps);
    code.word(localName(pattern.name), spanOf(scope, pattern));
  } else if (pattern?.type === 'ArrayPattern') {
    code.write('[');
    for (const element of pattern.elements) {
      writePattern(scope, element, locals);
      code.write(', ');
    }
    code.write(']');
  } else if (pattern?.type === 'ObjectPattern') {
    code.write('{ ');
    for (const property of pattern.properties) {
      if (property.type !== 'Property' || property.key.type !== 'Identifier') continue;
      if (!property.shorthand || RESERVED.test(property.key.name)) {
        code.word(property.key.name, spanOf(scope, property.key));
        code.write(': ');
      }
      writePattern(scope, property.value, locals);
      code.write(', ');
    }
    code.write('}');
  }
}
