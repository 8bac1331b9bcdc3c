import type { InitializationMode, WidgetClass, WidgetConfig, WidgetRegistration } from './config';
import type { ContextPatch } from './context/context';
import { defineWidget, offerAsGlobal } from './define-widget';
import { widgetError } from './errors';
import { destroyWidget, getWidgetInstance } from './lifecycle/live-widgets';
import { startWidget } from './lifecycle/start-widget';
import { setupAutoScan } from './page/auto-scan';
import { rescanDOM } from './page/rescan';
import { scanDOM } from './page/scan';
import { definitionOf, definitions } from './registry';
import { runTimeRenderer } from './rendering/run-time-renderer';
import { makeFieldsReactive } from './state/plain-fields';

/**
 * Registers a class without decorators. The fields that its constructor sets become deeply reactive.
 *
 * @example
 * registerWidget('.counter', class { count = 0; }, { template: '{{ count }}' });
 */
export function registerWidget(
  selector: string,
  widgetClass: WidgetClass,
  config?: Partial<WidgetConfig>,
  initMode = config?.initMode as InitializationMode | undefined,
): void {
  offerAsGlobal(XConWidgets);
  const definition = defineWidget(widgetClass, { ...config, selector, initMode }, runTimeRenderer());
  definition.prepareFields = makeFieldsReactive;
}

/**
 * Starts a widget on one element, whatever its selector, and returns the instance. `context` is the element,
 * or an `xctx` with a `container` or a jQuery `$container`. By default it is the first that the selector finds.
 */
function activateWidget<T extends object>(
  widgetClass: WidgetClass<T>,
  context: HTMLElement | (ContextPatch & { $container?: ArrayLike<HTMLElement> }) = {},
): T | undefined {
  const definition = definitionOf(widgetClass);
  const patch = (context.nodeType ? { container: context } : context) as Exclude<typeof context, HTMLElement>;
  const host = patch.container || patch.$container?.[0] || document.querySelector(definition.selector);
  if (!host) throw widgetError('activateWidget', `no element matches "${definition.selector}". Pass one.`);
  startWidget(host, definition, { context: patch });
  return getWidgetInstance(host);
}

const registry = {
  registerWidget,
  isRegistered: (selector: string): boolean => definitions.has(selector),
  getWidgets: (): string[] => [...definitions.keys()],
  getRegisteredWidgets: (): WidgetRegistration[] => [...new Set(definitions.values())],
  getWidgetBySelector: (selector: string): WidgetRegistration | undefined => definitions.get(selector),
};

const domManager = { activateWidget, scanDOM, rescanDOM, setupAutoScan, getWidgetInstance, destroyWidget };

// Marked as pure, so that a program whose widgets are all compiled has the global only if it imports this.
/** The registry and the page's widgets. It is also a global, from the first registration on. */
export const XConWidgets = /* @__PURE__ */ offerAsGlobal(
  /* @__PURE__ */ Object.assign({ registry, domManager }, registry, domManager),
);

type XConWidgetsApi = typeof XConWidgets;

declare global {
  var XConWidgets: XConWidgetsApi;
}
