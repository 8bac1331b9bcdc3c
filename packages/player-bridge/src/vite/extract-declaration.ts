import type { ESTree } from 'vite';
import { declarationOf, nodesOf, type Node } from './syntax';

/**
 * A module that exports the value of `call` and holds only the imports and statements that it depends on.
 * The rest of the file may connect to the player or touch the DOM, which cannot be done during a build.
 */
export function extractDeclaration(program: ESTree.Program, call: Node, code: string): string {
  const textOf = ({ start, end }: Node): string => code.slice(start, end);
  const statements = program.body
    .map(declarationOf)
    .filter((node) => node.type !== 'ImportDeclaration' && !node.type.startsWith('Export'))
    .filter(
      (node) => node.end <= call.start || (node.start >= call.end && node.type === 'FunctionDeclaration'),
    );

  const needed = new Set(namesUsedBy(call));
  const kept = new Set<Node>();
  const localNames = new Set(statements.flatMap(namesDeclaredBy));
  for (let size = -1; size < kept.size;) {
    size = kept.size;
    for (const statement of statements) {
      const declared = namesDeclaredBy(statement);
      // A statement that declares nothing, such as a loop, may be filling in a variable that is needed.
      const names = declared.length
        ? declared
        : namesUsedBy(statement).filter((name) => localNames.has(name));
      if (!names.some((name) => needed.has(name))) continue;
      kept.add(statement);
      for (const name of namesUsedBy(statement)) needed.add(name);
    }
  }

  const imports = program.body.filter(
    (node) =>
      node.type === 'ImportDeclaration' && node.specifiers.some(({ local }) => needed.has(local.name)),
  );
  const parts = [...imports, ...statements.filter((statement) => kept.has(statement))];
  return [...parts.map(textOf), `export default ${textOf(call)}`].join(';\n');
}

function namesDeclaredBy(statement: Node): string[] {
  if (statement.type === 'VariableDeclaration') {
    return statement.declarations.flatMap(({ id }) => (id.type === 'Identifier' ? id.name : namesUsedBy(id)));
  }
  return 'id' in statement && statement.id?.type === 'Identifier' ? [statement.id.name] : [];
}

/** The variables that `root` mentions: its identifiers, without property names. */
function namesUsedBy(root: Node): string[] {
  const nodes = nodesOf(root);
  const propertyNames = new Set<Node>();
  for (const node of nodes) {
    if (node.type === 'MemberExpression' && !node.computed) propertyNames.add(node.property);
    if (node.type === 'Property' && !node.computed && !node.shorthand) propertyNames.add(node.key);
  }
  return nodes.flatMap((node) => (node.type === 'Identifier' && !propertyNames.has(node) ? node.name : []));
}
