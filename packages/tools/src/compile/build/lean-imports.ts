import { nameOf, walk, type Node, type SourceModule } from './modules';

function isShallowCall(use: Node, [parent]: Node[]): boolean {
  if (parent.type !== 'CallExpression' || parent.callee !== use || parent.arguments.length > 1) return false;
  const [options] = parent.arguments;
  const isOther = (entry: Node): boolean =>
    entry.type === 'Property' && !entry.computed && nameOf(entry.key) !== 'deepWatch';
  return !options || (options.type === 'ObjectExpression' && options.properties.every(isOther));
}

function isRun(use: Node, [parent, outer]: Node[]): boolean {
  const isMember = parent.type === 'MemberExpression' && parent.object === use && !parent.computed;
  return (
    isMember &&
    nameOf(parent.property) === 'run' &&
    outer.type === 'CallExpression' &&
    outer.callee === parent
  );
}

/** For each export that has a lean twin in the compiled entry, whether a use of it needs no more than the twin does. */
const SUFFICES: Record<string, (use: Node, around: Node[]) => boolean> = {
  xproperty: isShallowCall,
  XConBootstrap: isRun,
};

/** Whether every use of `local`, which is the export `name`, is served by its lean twin. */
export function hasLeanTwin({ program }: SourceModule, name: string, local: string): boolean {
  if (!Object.hasOwn(SUFFICES, name)) return false;
  for (const [node, around] of walk(program)) {
    const isUse = node.type === 'Identifier' && node.name === local && around[0].type !== 'ImportSpecifier';
    if (isUse && !SUFFICES[name](node, around)) return false;
  }
  return true;
}
