import { createClassDecorator, type AnyClassDecorator } from '@vitrine/di';
import type { WidgetClass, WidgetConfig } from './config';
import { assertCalled } from './errors';
import { addMembers } from './lifecycle/members';
import { addDefinition, type Definition } from './registry';
import { XConWidgets } from './xcon-widgets';

export function defineWidget(widgetClass: WidgetClass, config: WidgetConfig): Definition {
  const definition = addDefinition(widgetClass, config);
  addMembers(widgetClass.prototype, config);
  if (typeof window !== 'undefined') window.XConWidgets = XConWidgets;
  return definition;
}

/**
 * Registers a class as the widget for a selector. `XConBootstrap.run` starts it.
 *
 * @example
 * @Widget({ selector: '.counter', template: '<button x:on:click="count++">{{ count }}</button>' })
 * class Counter {
 *   @xproperty() count = 0;
 * }
 */
export function Widget(config: WidgetConfig): AnyClassDecorator {
  assertCalled('@Widget', typeof config === 'function');
  return createClassDecorator((type) => defineWidget(type as WidgetClass, config));
}
