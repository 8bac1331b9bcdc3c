import type { ESTree, Rolldown } from 'vite';
import { isFile, readText } from './read-text';
import { declarationOf, nameOf, nodesOf, parse, type Node } from './syntax';

/** Where an imported name comes from. `name` is `*` for a namespace. */
export interface Imported {
  source: string;
  name: string;
}

export interface Modules {
  context: Pick<Rolldown.PluginContext, 'parse' | 'addWatchFile'>;
  resolve(source: string, importer: string): Promise<string | undefined>;
}

/** What each local name was imported as, but for those that are marked `type`. */
export function importsOf(program: ESTree.Program): Map<string, Imported> {
  const imports = new Map<string, Imported>();
  for (const statement of program.body) {
    if (statement.type !== 'ImportDeclaration' || statement.importKind === 'type') continue;
    for (const specifier of statement.specifiers) {
      if (specifier.type === 'ImportSpecifier' && specifier.importKind === 'type') continue;
      const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported)! : whole;
      imports.set(specifier.local.name, { source: statement.source.value, name });
    }
  }
  return imports;
}

function isType(node: Node): boolean {
  return /^TS(Interface|TypeAlias)Declaration$/.test(node.type) || ('declare' in node && !!node.declare);
}

function declaresValue(node: Node, name: string): boolean {
  if (isType(node)) return false;
  if (node.type === 'VariableDeclaration')
    return node.declarations.some(({ id }) => nodesOf(id).some((part) => nameOf(part) === name));
  return 'id' in node && !!node.id && nameOf(node.id) === name;
}

/** Whether `importer` gets a value for `imported` at run time, as opposed to a name that only TypeScript knows. */
export async function isValue(
  modules: Modules,
  importer: string,
  imported: Imported,
  seen = new Set<string>(),
): Promise<boolean> {
  const { source, name } = imported;
  const file = await modules.resolve(source, importer);
  // A package or a file that has only declarations.
  if (!file || /\.d\.[cm]?ts$/.test(file) || seen.has(`${file} ${name}`)) return false;
  seen.add(`${file} ${name}`);
  if (name === '*' || !/\.[cm]?[jt]sx?$/.test(file) || !isFile(file)) return true;
  modules.context.addWatchFile(file);
  const program = parse(modules.context, await readText(file), file);
  // CommonJS gives `undefined` for a name that it lacks, which is no error.
  if (!program?.body.some(({ type }) => type.startsWith('Export'))) return !/\.[cm]?tsx?$/.test(file);

  const follow = (next: Imported): Promise<boolean> => isValue(modules, file, next, seen);
  const isLocalValue = async (local: string): Promise<boolean> => {
    const next = importsOf(program).get(local);
    return next ? follow(next) : program.body.some((each) => declaresValue(declarationOf(each), local));
  };
  const exportsValue = async (statement: Node): Promise<boolean> => {
    if (statement.type === 'ExportDefaultDeclaration') {
      const { declaration } = statement;
      if (name !== 'default') return false;
      return declaration.type === 'Identifier' ? isLocalValue(declaration.name) : !isType(declaration);
    }
    if (statement.type === 'ExportAllDeclaration' && statement.exportKind !== 'type') {
      const { exported } = statement;
      return exported ? nameOf(exported) === name : follow({ source: statement.source.value, name });
    }
    if (statement.type !== 'ExportNamedDeclaration' || statement.exportKind === 'type') return false;
    if (statement.declaration) return declaresValue(statement.declaration, name);
    const specifier = statement.specifiers.find(({ exported }) => nameOf(exported) === name);
    if (!specifier || specifier.exportKind === 'type') return false;
    const local = nameOf(specifier.local)!;
    return statement.source ? follow({ source: statement.source.value, name: local }) : isLocalValue(local);
  };
  for (const statement of program.body) if (await exportsValue(statement)) return true;
  return false;
}
