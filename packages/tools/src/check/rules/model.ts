import type * as TS from 'typescript';
import type { Compilation } from '../../project/written-values';
import { walk } from '../../read/read-template';
import { attributeOf, type Directive, type ElementNode } from '../../read/tree';
import { describeChoices, literalsOf, variantsOf, type TypeRule } from './type-rules';

type Kind = 'text' | 'a number' | 'a boolean' | 'a date' | 'a list' | 'an object';

function kindOf({ ts, checker }: Compilation, type: TS.Type): Kind {
  if (checker.isTypeAssignableTo(type, checker.getStringType())) return 'text';
  if (checker.isTypeAssignableTo(type, checker.getNumberType())) return 'a number';
  if (type.flags & ts.TypeFlags.BooleanLike) return 'a boolean';
  if (type.getProperty('getTime')) return 'a date';
  return type.getProperty('forEach') ? 'a list' : 'an object';
}

function binds({ directives }: ElementNode, attribute: string): boolean {
  return directives.some(
    ({ name, argument }) => /^(attr|prop)$/.test(name) && (!argument || argument === attribute),
  );
}

/** What the control may write, the usual thing first. Undefined if that depends on data. */
function writtenBy(element: ElementNode, { modifiers }: Directive): Kind[] | undefined {
  const config = element.directives.find(({ name, argument }) => name === 'model' && argument === 'config');
  const configured =
    config &&
    (config.expression?.tree.type !== 'ObjectExpression' ||
      /number|\.\.\./.test(config.attribute.value.text));
  const text: Kind[] = modifiers.includes('number') || configured ? ['a number', 'text'] : ['text'];
  if (element.name === 'select') {
    if (binds(element, 'multiple')) return undefined;
    if (attributeOf(element, 'multiple')) return ['a list'];
    const options = [...walk(element.children)].filter((node) => node.kind === 'element');
    return !options.length || options.some((option) => binds(option, 'value')) ? undefined : text;
  }
  if (binds(element, 'type') && !attributeOf(element, 'type')) return undefined;
  const type = attributeOf(element, 'type')?.value.text.toLowerCase();
  if (type === 'checkbox') return ['a boolean', 'a list'];
  if (type === 'number' || type === 'range') return ['a number'];
  if (type === 'date') return ['text', 'a date'];
  return type === 'radio' && binds(element, 'value') ? undefined : text;
}

/** The values that a radio button or the options of a list are written with. An empty one asks for a choice. */
function choicesOf(element: ElementNode): string[] {
  const inside = [...walk(element.children)].filter((node) => node.kind === 'element');
  const holders = attributeOf(element, 'type')?.value.text === 'radio' ? [element] : inside;
  return holders.flatMap(
    (holder) => (!attributeOf(holder, 'disabled') && attributeOf(holder, 'value')?.value.text) || [],
  );
}

export function modelRule(element: ElementNode, directive: Directive, path: string): TypeRule | undefined {
  const written = writtenBy(element, directive);
  if (!written) return;
  return (compilation, type) => {
    const held = variantsOf(compilation, type).map((variant) => kindOf(compilation, variant));
    const values =
      held.every((kind) => kind === 'text') && written[0] === 'text' && literalsOf(compilation, type);
    const stray = values && choicesOf(element).find((choice) => !values.includes(JSON.stringify(choice)));
    if (stray)
      return `"${path}" cannot be "${stray}", which is a value here. ${describeChoices(stray, values)}`;
    if (!held.length || held.some((kind) => written.includes(kind))) return;
    const hasOptions = element.name === 'select' || attributeOf(element, 'type')?.value.text === 'radio';
    const fix =
      written[0] === 'text' && held.includes('a number')
        ? 'Write x:model.number.'
        : written[0] === 'text' && hasOptions
          ? 'Give the choices their values with x:attr:value.'
          : `Bind a field that holds ${written.join(' or ')}.`;
    return `This <${element.name}> writes ${written[0]}, but "${path}" is of type '${compilation.checker.typeToString(type)}'. ${fix}`;
  };
}
