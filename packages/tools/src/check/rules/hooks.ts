import { suggest } from '@vitrine/template/language';
import type { Widget } from '../../project/find-widgets';
import type { Project } from '../../project/project';
import { findingAt, type Finding } from '../finding';

export const HOOKS = [
  'onWidgetInit',
  'onWidgetReady',
  'onWidgetRendered',
  'onWidgetInitializationError',
  'onWidgetDestroy',
  'onWidgetPropertyChanged',
  'onWidgetDataUpdated',
  'onWidgetResize',
  'onWidgetEditModeChanged',
  'onWidgetMobileModeChanged',
  'onPlayerInit',
  'onPlayerShow',
  'onPlayerStart',
  'onPlayerHide',
  'onPlayerStop',
];

/** What a hook is about, without its family and its tense: `onPlayerStopped` and `ngOnStop` give `stop`. */
function subjectOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/^(ng)?on(widget|player)?/, '')
    .replace(/(ialized?|ed|ing|e|n|s)$/, '')
    .replace(/(.)\1$/, '$1')
    .replace('hidde', 'hid');
}

function meantHook(name: string): string | undefined {
  if (HOOKS.includes(name) || !/^(ng)?on/i.test(name)) return;
  const family = /player/i.test(name) ? 'onPlayer' : 'onWidget';
  const namesakes = HOOKS.filter((hook) => subjectOf(hook) === subjectOf(name));
  return (
    namesakes.find((hook) => hook.startsWith(family)) ??
    namesakes[0] ??
    /"(.*)"/.exec(suggest(name, HOOKS))?.[1]
  );
}

/** A method that is named almost like a hook, and that nothing calls. `named` is what the template names. */
export function checkHooks(project: Project, { members }: Widget, named?: Set<string>): Finding[] {
  const { ts } = project;
  return [...members.byName.values()].flatMap(({ name, declaration, decorators, symbol }) => {
    const hook = meantHook(name);
    if (!hook || !declaration || declaration.getSourceFile().isDeclarationFile) return [];
    const isFunction = project.checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;
    if (!isFunction || decorators.size || named?.has(name) || members.byName.has(hook)) return [];
    const written = name.replaceAll('$', '\\$');
    // Any other mention in the project, in a string too, may be a call.
    const isCalled = project.mentions(new RegExp(`[.'"\`]${written}\\b`));
    // With no template to read, the page's own markup may call it.
    if (isCalled || (!/^(ng|on(widget|player))/i.test(name) && !named)) return [];
    const place = ts.getNameOfDeclaration(declaration) ?? declaration;
    return findingAt(place, 'error', `"${name}" is no hook, so it is never called. Did you mean "${hook}"?`);
  });
}
