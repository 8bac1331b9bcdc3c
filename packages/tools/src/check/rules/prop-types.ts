import type { Widget } from '../../project/find-widgets';
import { decoratedWith, decoratorOption } from '../../project/members';
import { writtenValue, type Compilation } from '../../project/written-values';
import { findingAt, type Finding } from '../finding';
import { findChanges } from './changes';
import { variantsOf } from './type-rules';

/** The run time learns a prop's type from its first value or its `type`. Without both, an attribute stays text. */
export function checkPropTypes(compilation: Compilation, { members }: Widget): Finding[] {
  const { ts, checker } = compilation;
  return decoratedWith(members, 'Prop').flatMap((prop) => {
    const { name, declaration, symbol } = prop;
    if (
      !declaration ||
      !ts.isPropertyDeclaration(declaration) ||
      decoratorOption(compilation, prop, 'Prop', 'type')
    )
      return [];
    const first = declaration.initializer && writtenValue(compilation, declaration.initializer);
    if (first && !/^(null|undefined)!?$/.test(first.getText())) return [];

    const variants = variantsOf(compilation, checker.getTypeOfSymbol(symbol));
    const isAll = (flags: number): boolean =>
      variants.length > 0 && variants.every((variant) => variant.flags & flags);
    const type = isAll(ts.TypeFlags.NumberLike) ? 'Number' : isAll(ts.TypeFlags.BooleanLike) && 'Boolean';
    if (!type) return [];
    const changes = findChanges(compilation, members);
    if (changes.some((change) => change.name === name && ts.isConstructorDeclaration(change.member)))
      return [];
    const cause = `The run time cannot know that "${name}" is a ${type.toLowerCase()}, so its attribute would arrive as text.`;
    return findingAt(
      declaration.name,
      'error',
      `${cause} Give it a default, or write @Prop({ type: ${type} }).`,
    );
  });
}
