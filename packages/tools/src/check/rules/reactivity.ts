import type * as TS from 'typescript';
import { decoratorOption, type Member } from '../../project/members';
import { descendants, optionOf, textOf, type Compilation } from '../../project/written-values';
import { findingAt, type Finding } from '../finding';
import type { Translation } from '../translate/scope';
import { findAccesses, findChanges, type Access, type Change } from './changes';
import { isSignal } from './type-rules';

const nameOf = ({ name }: TS.ClassElement): string =>
  name && 'text' in name ? name.text : 'the constructor';

/** Whether `access` happens only before the template is bound, or after it has gone. */
function isUnseen(
  translation: Translation,
  accesses: Access[],
  { node, member }: Access,
  callers: string[] = [],
): boolean {
  const { ts } = translation.project;
  const name = nameOf(member);
  if (name === 'onWidgetDestroy' || ts.isGetAccessor(member)) return true;
  const runsLater = (each: TS.Node): boolean =>
    ts.isFunctionLike(each) &&
    !(ts.isCallExpression(each.parent) && /\.(forEach|map)$/.test(each.parent.expression.getText()));
  const around = ts.findAncestor(node, runsLater);
  if (around && around !== member) return false;
  const statement = ts.findAncestor(node, ts.isStatement) ?? node;
  const waitsFirst = (each: TS.Node): boolean =>
    ts.isAwaitExpression(each) &&
    each.pos < statement.end &&
    ts.findAncestor(each, ts.isFunctionLike) === member;
  if (descendants(member).some(waitsFirst)) return false;
  if (name === 'onWidgetInit' || !ts.isMethodDeclaration(member)) return !ts.isSetAccessor(member);
  if (callers.includes(name)) return true;
  const calls = accesses.filter((access) => access.name === name);
  const isEarlyCall = (call: Access): boolean =>
    ts.isCallExpression(call.node.parent) &&
    call.node.parent.expression === call.node &&
    isUnseen(translation, accesses, call, [...callers, name]);
  return !translation.named.has(name) && calls.length > 0 && calls.every(isEarlyCall);
}

/** The fields that the template shows, by itself or through getters and methods. */
function shownFields({ shown }: Translation, accesses: Access[]): Set<string> {
  const names = new Set(shown);
  for (const name of names)
    for (const access of accesses) if (nameOf(access.member) === name) names.add(access.name);
  return names;
}

function holdsPlainData({ ts }: Compilation, { initializer }: TS.PropertyDeclaration): boolean {
  if (!initializer) return false;
  const isCollection =
    ts.isNewExpression(initializer) && /^(Map|Set)$/.test(initializer.expression.getText());
  return (
    isCollection || ts.isArrayLiteralExpression(initializer) || ts.isObjectLiteralExpression(initializer)
  );
}

function describe(translation: Translation, field: Member, changes: Change[]): string | undefined {
  const { project, changed } = translation;
  const { name, decorators, declaration, symbol } = field;
  if (!declaration || !project.ts.isPropertyDeclaration(declaration)) return;
  const assignment = changes.find(({ inPlace }) => !inPlace);
  // A method that also assigns the field announces the change itself.
  const mutation = holdsPlainData(project, declaration)
    ? changes.find(({ member }) => changes.every((other) => other.member !== member || other.inPlace))
    : undefined;
  const holdsSignal = isSignal(project.checker.getTypeOfSymbol(symbol).getNonNullableType());

  if (!decorators.size && !holdsSignal && (assignment || changed.has(name))) {
    const changer = assignment ? nameOf(assignment.member) : 'the template';
    return `${changer} changes "${name}", but it is not reactive, so the template will not follow. Declare it with @xproperty().`;
  }
  const isShallow =
    decorators.size === 1 &&
    decorators.has('xproperty') &&
    !decoratorOption(project, field, 'xproperty', 'deepWatch');
  if (mutation && (isShallow || !decorators.size)) {
    const cause = `${nameOf(mutation.member)} changes "${name}" in place, which the template will not follow.`;
    return `${cause} Declare it with @xproperty({ deepWatch: true }).`;
  }
}

/** Warns of each field that the template shows, and that changes without the template hearing of it. */
export function checkReactivity(translation: Translation): Finding[] {
  const { project, widget } = translation;
  const { members, options, plain } = widget;
  const updatesByHand = members.classes.some((each) =>
    /\b(triggerUpdate|invalidate(All)?Computed)\(/.test(each.getText()),
  );
  if (plain || updatesByHand || textOf(project, optionOf(project, options, 'initMode')) === 'manual')
    return [];

  const accesses = findAccesses(project, members);
  const shown = shownFields(translation, accesses);
  // What changes while a value is worked out is a cache.
  const changes = findChanges(project, members).filter(
    (change) =>
      shown.has(change.name) && !shown.has(nameOf(change.member)) && !isUnseen(translation, accesses, change),
  );
  return [...shown].flatMap((name) => {
    const field = members.byName.get(name);
    const message =
      field &&
      describe(
        translation,
        field,
        changes.filter((change) => change.name === name),
      );
    return message ? findingAt((field.declaration as TS.PropertyDeclaration).name, 'warning', message) : [];
  });
}
