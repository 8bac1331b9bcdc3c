import { rootScope, type ProviderScope, type Token } from '@vitrine/di';
import { createScope, reportError, untracked, type Scope } from '@vitrine/reactivity';
import { native } from '@vitrine/template';
import type { ContextPatch } from '../context/context';
import { widgetError } from '../errors';
import { claim, ownerOf } from '../page/other-copies';
import { holdStart } from '../player/held-starts';
import { placeAt } from '../player/places';
import { definitionFor, type Definition } from '../registry';
import { WidgetController } from './controller';
import { closest, isInside, widgetAround, widgets } from './live-widgets';

const MAX_SELF_NESTING = 100;

/** The outermost of widgets that contain themselves without end. */
const endless = new WeakSet<WidgetController>();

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
  if (depth >= MAX_SELF_NESTING && !endless.has(outermost!)) {
    endless.add(outermost!);
    reportError(
      widgetError(
        `<${definition.selector}>`,
        `it contains itself ${depth} deep. Put an x:if on the inner one.`,
      ),
    );
  }
  return endless.has(outermost!);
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

/** Starts a widget on `host`, unless it has one. Never throws. */
export function startWidget(
  host: HTMLElement,
  definition: Definition,
  options: StartOptions = {},
): WidgetController | undefined {
  if (widgets.has(host) || isAnotherCopys(host, definition)) return;
  const parent = widgetAround(host);
  if (!parent && !placeAt(host) && holdStart(host, () => startWidget(host, definition, options))) return;
  if (nestsWithoutEnd(definition, parent)) return;
  const scope = options.scope || createOwnScope(host, parent);
  if (scope.disposed) return;
  const services = options.services || parent?.services || isolateServices(rootScope());
  // Clean-ups run newest first, so this one follows the widget's own.
  scope.onCleanup(() => {
    widgets.delete(host);
    free();
  });
  const widget = new WidgetController(host, definition, scope, parent, services);
  const free = claim(host, { instance: () => widget.instance, destroy: () => scope.dispose(), knows });
  widgets.set(host, widget);
  widget.attach(placeAt(host));
  widget.context.update(options.context || {});
  widget.start(options.hidden);
  parent?.startUp.waitFor(widget.startUp.settled);
  return widget;
}
