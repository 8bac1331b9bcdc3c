import { adoptFields, rootScope, type ProviderScope, type Token } from '@vitrine/di';
import { createScope, nextTick, reportError, untracked, type Scope } from '@vitrine/reactivity';
import { native } from '@vitrine/template';
import type { ContextPatch } from '../context/context';
import { widgetError } from '../errors';
import { takeEarlyCalls } from '../page/early-calls';
import { claim, ownerOf } from '../page/other-copies';
import { holdStart } from '../player/held-starts';
import { attachPlayer, playerAt } from '../player/players';
import { definitionFor, type Definition } from '../registry';
import { makeFieldsReactive } from '../state/plain-fields';
import { WidgetController } from './controller';
import { START_TASKS, type Extended } from './extensions';
import { closest, constructing, controllers, isInside, widgetAround, widgets } from './live-widgets';
import { uncoverMembers } from './members';

const MAX_SELF_NESTING = 100;

interface StartOptions {
  /** A new scope for the widget, from the template that its element is part of. */
  scope?: Scope;
  context?: ContextPatch;
  services?: ProviderScope;
  /** Tokens for which `services` wins over the widget's own providers. */
  hidden?: Token[];
}

/** Keeps a root service from being tracked and owned by whichever binding first asks for it. */
export function isolateServices(root: ProviderScope): ProviderScope {
  root.report = reportError;
  root.around = (make) => {
    const scope = createScope(null);
    try {
      return untracked(() => scope.run(() => make(() => scope.dispose())));
    } catch (error) {
      // Each request tries again, and would leave more watchers behind.
      scope.dispose();
      throw error;
    }
  };
  return root;
}

/** Once one branch is found too deep the others are refused too, of which there may be exponentially many. */
function nestsWithoutEnd(definition: Definition, parent: WidgetController | undefined): boolean {
  let outermost: WidgetController | undefined;
  let depth = 0;
  for (; parent; parent = parent.parent) if (parent.definition === definition && ++depth) outermost = parent;
  if (depth >= MAX_SELF_NESTING && !outermost!.endless) {
    outermost!.endless = true;
    reportError(
      widgetError(
        `<${definition.selector}>`,
        `it contains itself ${depth} deep. Put an x:if on the inner one.`,
      ),
    );
  }
  return !!outermost?.endless;
}

function knows(element: Element): boolean {
  return !!definitionFor(element);
}

/** Whether another copy of Vitrine has a widget on `host`, or has one around it that will start it. */
function isAnotherCopys(host: Element, definition: Definition): boolean {
  if (!ownerOf(host)) {
    const outer = closest(host, ownerOf);
    return !!outer && !widgets.has(outer) && ownerOf(outer)!.knows(host);
  }
  if (!definition.isTakenElsewhere) {
    const problem = 'another copy of Vitrine already runs a widget on its element. Include each bundle once.';
    console.warn(widgetError(`<${definition.selector}>`, problem).message);
  }
  return (definition.isTakenElsewhere = true);
}

/** A widget that no template owns ends with the one around it, unless it has moved elsewhere in the page by then. */
function createOwnScope(host: Element, parent: WidgetController | undefined): Scope {
  const scope = createScope(null);
  if (parent) {
    const link = createScope(parent.scope);
    link.onCleanup(() => {
      if (!native(host).isConnected || isInside(host, parent.host)) scope.dispose();
    });
    scope.onCleanup(() => link.dispose());
  }
  return scope;
}

function construct(widget: WidgetController, hidden: Token[] = []): void {
  const { definition, services } = widget;
  for (const provider of definition.config.providers || []) services.register(provider);
  for (const token of hidden) services.providers.delete(token);
  constructing.unshift(widget);
  try {
    const instance = services.construct(definition.widgetClass, [widget.xctx]);
    uncoverMembers(instance);
    for (const key of Object.keys(instance))
      adoptFields(Object.getOwnPropertyDescriptor(instance, key)!.value);
    if (definition.plain) makeFieldsReactive(instance);
    controllers.set((widget.instance = instance), widget);
    (instance as Extended)[START_TASKS]?.forEach((task) => task(widget));
  } finally {
    constructing.shift();
  }
}

async function settle(widget: WidgetController): Promise<void> {
  // The list grows while it is walked.
  for (const step of widget.startUp!) await step;
  widget.startUp = undefined;
  await nextTick();
}

/** Starts a widget on `host`, unless it has one. Never throws. */
export function startWidget(
  host: HTMLElement,
  definition: Definition,
  options: StartOptions = {},
): WidgetController | undefined {
  if (widgets.has(host) || isAnotherCopys(host, definition)) return;
  const parent = widgetAround(host);
  if (!parent && !playerAt(host) && holdStart(host, () => startWidget(host, definition, options))) return;
  if (nestsWithoutEnd(definition, parent)) return;
  const scope = options.scope || createOwnScope(host, parent);
  if (scope.disposed) return;
  const services = options.services || parent?.services || isolateServices(rootScope());
  const widget = new WidgetController(host, definition, scope, parent, services);
  widgets.set(host, widget);
  const free = claim(host, { instance: () => widget.instance, destroy: () => scope.dispose(), knows });
  // Clean-ups run newest first, so these are the last.
  scope.onCleanup(() => {
    widget.call('onWidgetDestroy');
    widget.services.dispose();
    widget.rendering?.remove();
    widgets.delete(host);
    free();
  });

  attachPlayer(widget, playerAt(host));
  widget.context.update(options.context || {});
  try {
    widget.run(() => construct(widget, options.hidden));
    for (const { name, args, resolve } of takeEarlyCalls(host)) resolve(Reflect.get(host, name)(...args));
    widget.context.watchForHooks();
    if (definition.initMode !== 'manual') widget.startUp!.push(widget.init(), widget.applyTemplate());
  } catch (error) {
    widget.abandon(error);
    for (const { reject } of takeEarlyCalls(host)) reject(error);
  }
  widget.settled = new Promise((resolve) => {
    scope.onCleanup(resolve);
    settle(widget).then(resolve);
  });
  parent?.startUp?.push(widget.settled);
  return widget;
}
