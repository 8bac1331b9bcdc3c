// The run time listens for any name. One that is unknown may be a library's, so only a slip is an error.
import { DELAY, suggest } from '@vitrine/template/language';
import { decoratedWith, eventName } from '../../project/members';
import { argumentSpan, modifierSpan } from '../../read/directives';
import type { Span } from '../../read/source-text';
import type { Directive } from '../../read/tree';
import { findSlip } from '../slips';
import type { Target } from '../translate/elements';
import type { Scope, Translation } from '../translate/scope';

const NAMED_KEYS = 'enter escape space backspace delete page-up page-down'.split(' ');

function isDispatched({ project, dom }: Translation, name: string): boolean {
  const quoted = `['"\`]${name.replace(/\W/g, '\\$&')}['"\`]`;
  const byHand = new RegExp(`(Event|dispatch\\w*)(<.*>)?\\(\\s*${quoted}`);
  return project.events.has(name) || dom.events.has(name) || project.mentions(byHand);
}

function findNativeSlip({ dom }: Translation, name: string): string | undefined {
  const plain = name.replace(/^on/i, '').toLowerCase();
  // A name such as `changed` is as likely to be a library's as a slip.
  const others = [...dom.events].filter((event) => !name.startsWith(event));
  return dom.events.has(plain) ? plain : findSlip(name, others);
}

/** A modifier that is unknown becomes a key, or a part of the event's name, and then the handler never runs. */
export function checkEventModifiers(
  { translation }: Scope,
  directive: Directive,
  { type, keys }: { type: string; keys: string[] },
): void {
  const { code, dom, project } = translation;
  const { argument, modifiers, form } = directive;
  const spanOf = (modifier: string): Span => modifierSpan(directive, modifiers.indexOf(modifier));
  for (const key of keys) {
    const meant = findSlip(key, NAMED_KEYS);
    const isSpelling = meant?.replace('-', '') === key.replace('-', '').toLowerCase();
    if (meant && !isSpelling) code.report(spanOf(key), `There is no key "${key}". Did you mean "${meant}"?`);
  }
  // A library's name has more parts, as in `close.bs.alert`.
  const [, part, ...others] = type.split('.');
  const isKnown = dom.events.has(argument) || project.events.has(argument);
  if (!modifiers.includes(part) || others.length || !isKnown || isDispatched(translation, type)) return;
  const fix = DELAY.test(part)
    ? 'Put .debounce before it.'
    : `Use ${Object.keys(form!.modifiers!).join(', ')}.`;
  code.report(spanOf(part), `There is no modifier "${part}" for ${argument}. ${fix}`);
}

/** For an event that the element's widget, if it has one, does not declare. */
export function checkEventName(
  { translation }: Scope,
  target: Target,
  directive: Directive,
  name: string,
): void {
  const { code, project, dom } = translation;
  const { widget } = target;
  if (!dom.events.size || (!widget && target.type === 'any') || isDispatched(translation, name)) return;
  const span = argumentSpan(directive);
  const own = widget ? decoratedWith(widget.members, 'xevent').map((each) => eventName(project, each)) : [];
  const meant = findSlip(name, own);
  const native = findNativeSlip(translation, name);
  if (widget && meant) code.report(span, `${widget.name} has no event "${name}". Did you mean "${meant}"?`);
  else if (native) code.report(span, `The DOM has no event "${name}". Did you mean "${native}"?`, 'warning');
  else if (widget && !widget.members.open && !/[.:]/.test(name)) {
    const fix =
      suggest(name, own) || (own.length ? `It has ${own.join(', ')}.` : 'Declare it with @xevent().');
    code.report(span, `${widget.name} declares no event "${name}". ${fix}`, 'warning');
  }
}
