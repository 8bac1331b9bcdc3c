import type { ESTree, Rolldown } from 'vite';

export type Node = ESTree.Node;

/** The project's own scripts. */
export const scriptFiles = { include: /^[^\0?]+\.[cm]?[jt]sx?$/, exclude: /\/node_modules\// };

export function languageOf(file: string): 'js' | 'jsx' | 'ts' | 'tsx' {
  return (/[jt]sx?$/.exec(file)?.[0] ?? 'js') as ReturnType<typeof languageOf>;
}

/** Gives nothing for a file with a syntax error, which Vite then reports with its code frame. */
export function parse(
  context: Pick<Rolldown.PluginContext, 'parse'>,
  code: string,
  file: string,
): ESTree.Program | undefined {
  try {
    return context.parse(code, { lang: languageOf(file) });
  } catch {
    return undefined;
  }
}

/** `root` and every node under it, parents first. */
export function nodesOf(root: Node): Node[] {
  const nodes: Node[] = [];
  const visit = (value: unknown): void => {
    if (!value || typeof value !== 'object') return;
    if ('type' in value) nodes.push(value as Node);
    Object.values(value).forEach(visit);
  };
  visit(root);
  return nodes;
}

/** The calls of the functions with these exported names, also when renamed on import or read off a namespace. */
export function callsOf(program: ESTree.Program, names: string[]): ESTree.CallExpression[] {
  const nodes = nodesOf(program);
  const localNames = new Set(names);
  for (const node of nodes) {
    if (node.type === 'ImportSpecifier' && names.includes(nameOf(node.imported)!)) {
      localNames.add(node.local.name);
    }
  }
  return nodes
    .filter((node) => node.type === 'CallExpression')
    .filter(({ callee }) =>
      callee.type === 'MemberExpression'
        ? names.includes(nameOf(callee.property)!)
        : localNames.has(nameOf(callee)!),
    );
}

export function nameOf(node: Node): string | undefined {
  return node.type === 'Identifier' ? node.name : stringOf(node);
}

export function stringOf(node: Node): string | undefined {
  if (node.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node.type === 'TemplateLiteral' && !node.expressions.length) return node.quasis[0].value.cooked!;
  return undefined;
}

/** A top-level statement without its `export`. */
export function declarationOf(statement: Node): Node {
  return statement.type === 'ExportNamedDeclaration' ? (statement.declaration ?? statement) : statement;
}

/** Looks through type assertions and top-level constants to the expression as it was written. */
export function writtenValue(program: ESTree.Program, node: Node, seen = new Set<Node>()): Node {
  if (seen.has(node)) return node;
  seen.add(node);
  if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression') {
    return writtenValue(program, node.expression, seen);
  }
  if (node.type !== 'Identifier') return node;
  const value = program.body
    .map(declarationOf)
    .flatMap((each) =>
      each.type === 'VariableDeclaration' && each.kind === 'const' ? each.declarations : [],
    )
    .find(({ id }) => nameOf(id) === node.name)?.init;
  return value ? writtenValue(program, value, seen) : node;
}
