import { batch } from '@vitrine/reactivity';
import { widgetError } from '../errors';
import type { WidgetController } from '../lifecycle/controller';
import type { HookName } from '../lifecycle/hooks';
import { widgets } from '../lifecycle/live-widgets';
import { bump, versionOf } from '../state/versions';
import { senseMobile, senseSize } from './sensors';

/** What a widget knows about its place. Every member is reactive. */
export interface WidgetContext<Settings = Record<string, unknown>> {
  /** The widget's element. */
  readonly container: HTMLElement;
  width: number;
  height: number;
  settings: Settings;
  dataSources: unknown[];
  data: unknown[];
  isEdit: boolean;
  isMobile: boolean;
  [extra: string]: unknown;
}

export type ContextPatch = Partial<WidgetContext<unknown>>;

type Values = Record<PropertyKey, unknown>;

const HOOKS: Record<string, HookName> = {
  width: 'onWidgetResize',
  height: 'onWidgetResize',
  data: 'onWidgetDataUpdated',
  isEdit: 'onWidgetEditModeChanged',
  isMobile: 'onWidgetMobileModeChanged',
};

/** A widget's `xctx`. Size and mobile mode are sensed only once somebody reads them or has their hook. */
export class Context {
  readonly xctx: WidgetContext;
  private readonly values: Values;
  /** What a host or the page has set is no longer sensed. */
  private readonly given: Values = {};

  constructor(private readonly widget: WidgetController) {
    const sensed = { width: undefined, height: undefined, isMobile: undefined };
    this.values = {
      container: widget.host,
      settings: {},
      dataSources: [],
      data: [],
      isEdit: false,
      ...sensed,
    };
    this.xctx = new Proxy(this.values, {
      get: (values, key) => {
        if (values[key] === undefined) this.sense(key);
        void versionOf(values, key).value;
        return values[key];
      },
      set: (_, key, value) => (this.update({ [key]: value }), true),
    }) as unknown as WidgetContext;
  }

  private sense(key: PropertyKey, later?: boolean): void {
    const sensor = key === 'isMobile' ? senseMobile : (key === 'width' || key === 'height') && senseSize;
    if (sensor && !(key in this.given)) sensor(this.widget, later);
  }

  watchForHooks(): void {
    for (const key of Object.keys(HOOKS)) if (this.widget.instance![HOOKS[key]]) this.sense(key, true);
  }

  /** Stores the whole patch, and then calls the hooks of what has changed. */
  update(patch: ContextPatch, sensed?: boolean): void {
    const { values, given, widget } = this;
    const hooks = new Set<HookName>();
    batch(() => {
      for (const key of Object.keys(patch)) {
        const value = patch[key];
        if (value === undefined || key === 'container' || (sensed && given[key])) continue;
        if (!sensed) given[key] = true;
        const old = values[key];
        if (Object.is(old, value)) continue;
        values[key] = value;
        // A first measurement is taken during a read, and nobody has seen an earlier one.
        if (sensed && old === undefined) continue;
        bump(versionOf(values, key));
        if (HOOKS[key]) hooks.add(HOOKS[key]);
      }
    });
    if (widget.initializing) hooks.forEach((hook) => widget.call(hook));
  }
}

/**
 * Changes the `xctx` of the widget on `element`, as a dashboard would.
 *
 * @example
 * XConBootstrap.updateContext(tile, { isEdit: true });
 */
export function updateContext(element: Element, patch: ContextPatch): void {
  const widget = widgets.get(element);
  if (!widget)
    throw widgetError('updateContext', 'the element has no widget. Await XConBootstrap.run first.');
  widget.context.update(patch);
}
