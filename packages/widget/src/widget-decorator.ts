import type { AnyClassDecorator } from '@vitrine/di';
import type { WidgetConfig } from './config';
import { offerAsGlobal, widgetDecorator } from './define-widget';
import { runTimeRenderer } from './rendering/run-time-renderer';
import { XConWidgets } from './xcon-widgets';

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
  offerAsGlobal(XConWidgets);
  return widgetDecorator(config, runTimeRenderer());
}
