import { readEvent } from '@vitrine/template/language';
import type { Statement } from 'acorn';
import { decoratedWith, eventName } from '../../project/members';
import { argumentSpan } from '../../read/directives';
import { MISSING } from '../../read/scripts';
import type { Directive, Script } from '../../read/tree';
import { checkEventModifiers, checkEventName } from '../rules/events';
import type { Target } from './elements';
import { writeValue } from './expressions';
import { writeStatements } from './functions';
import { writeMemberOf } from './props';
import { spanOf, textOf, type Scope } from './scope';

function eventOf({ name, argument, modifiers }: Directive): ReturnType<typeof readEvent> | undefined {
  try {
    return name === 'on' ? readEvent(argument, modifiers) : undefined;
  } catch {
    // The reader has reported it.
    return undefined;
  }
}

function writeEventLocals(scope: Scope, target: Target, directive: Directive): void {
  const { code, project, dom } = scope.translation;
  const { element, widget } = target;
  const has = (modifier: string): boolean => directive.modifiers.includes(modifier);
  const listener = has('window') ? 'window' : has('document') || has('outside') ? 'document' : 'element';
  // An event may come from anything inside the element.
  const isLeaf =
    element.name === 'select' ||
    element.children.every(({ kind }) => /^(text|comment|interpolation)$/.test(kind));
  const eventTarget = listener === 'element' && isLeaf ? target.type : 'any';
  code.write(`const $el: ${target.type} = __any, $target: ${eventTarget} = __any, $event`);

  const written = eventOf(directive);
  if (written) checkEventModifiers(scope, directive, written);
  const type = written?.type;
  const emitter =
    widget && decoratedWith(widget.members, 'xevent').find((each) => eventName(project, each) === type);
  if (emitter) {
    code.write(' = ');
    writeMemberOf(
      scope,
      widget,
      emitter.name,
      emitter.name === directive.argument ? argumentSpan(directive) : undefined,
    );
    return code.write('!.emit(__any); ');
  }
  if (type && listener === 'element') checkEventName(scope, target, directive, type);
  // A widget's event may bubble up here, and an unknown element may give any name a meaning of its own.
  const isNative =
    type && !project.events.has(type) && (listener !== 'element' || widget || target.type !== 'any');
  const event = isNative ? dom.eventType(type, listener) : 'any';
  const currentTarget = listener === 'element' ? target.type : 'any';
  code.write(`: ${event} & { target: ${eventTarget}; currentTarget: ${currentTarget} } = __any; `);
}

export function writeHandler(
  outer: Scope,
  target: Target,
  directive: Directive,
  handler: Script<Statement[]>,
): void {
  const { code } = outer.translation;
  const locals = new Map([...outer.locals, ['$event', false], ['$target', false], ['$el', false]]);
  const scope = { ...outer, locals, source: handler.source, acting: true };
  writeEventLocals(outer, target, directive);

  const [first, ...others] = handler.tree.filter(({ type }) => type !== 'EmptyStatement');
  const only = !others.length && first?.type === 'ExpressionStatement' ? first.expression : undefined;
  const callee = only?.type === 'ChainExpression' ? only.expression : only;
  if (!first) {
    // Nothing is missing, but an editor can complete a name here.
    const name = { type: 'Identifier', name: MISSING, start: 0, end: handler.source.text.length } as const;
    return code.script({ incomplete: true }, () => writeValue(scope, name));
  }
  code.script(handler, () => {
    if (!callee || !/^(Identifier|MemberExpression|ArrowFunctionExpression)$/.test(callee.type))
      return writeStatements(scope, handler.tree);
    const parameters = directive.name === 'on' ? 'event: typeof $event' : 'oldValue: any, newValue: any';
    const fix =
      callee.type === 'ArrowFunctionExpression'
        ? undefined
        : `A name alone is called as a handler: write a statement, such as ${textOf(scope, callee)}(…).`;
    code.mapped(spanOf(scope, callee), { fix }, () => {
      code.write(`const __handler: ((${parameters}) => unknown) | null | undefined = `);
      writeValue(scope, callee);
    });
  });
}
