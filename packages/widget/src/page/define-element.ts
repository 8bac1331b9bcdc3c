import { isInsertedMarkup } from '@vitrine/template';
import type { WidgetClass } from '../config';
import { widgetError } from '../errors';
import { destroyWidget, widgetAround } from '../lifecycle/live-widgets';
import { startWidget } from '../lifecycle/start-widget';
import { addSelector, definitionOf, definitions } from '../registry';
import { callAtStart } from './early-calls';
import { IS_WIDGET } from './other-copies';
import { whenParsed } from './when-parsed';

/**
 * Makes a widget a custom element, which starts when it enters the page and is destroyed when it leaves.
 * The tag is the widget's selector unless one is given.
 *
 * @example
 * defineElement(PriceTag); // <price-tag amount="4.5"></price-tag>
 */
export function defineElement(widgetClass: WidgetClass, tagName?: string): CustomElementConstructor {
  const definition = definitionOf(widgetClass);
  const tag = tagName || definition.selector;
  const refuse = (problem: string): never => {
    throw widgetError(`defineElement ${widgetClass.name}`, problem);
  };
  if (!window.customElements) refuse('this browser has no custom elements. Use XConBootstrap.run.');
  if (!/^[a-z][^\sA-Z.#[:,>]*-[^\sA-Z.#[:,>]*$/.test(tag)) {
    refuse(`"${tag}" is not a custom element name. Pass one in lower case with a dash, such as "price-tag".`);
  }
  definition.isCustomElement = true;
  const existing = customElements.get(tag);
  // Defined before, by this copy of Vitrine or by another.
  if (existing && Symbol.for(IS_WIDGET) in existing && (definitions.get(tag) || definition) === definition)
    return existing;
  if (existing || (definitions.get(tag) || definition) !== definition)
    refuse(`<${tag}> is taken. Pass another name.`);

  const { template, templateUrl } = definition.config;
  const bindsChildren = template === undefined && !templateUrl && !widgetClass.prototype.render;

  class WidgetElement extends HTMLElement {
    connectedCallback(): void {
      // Markup that came from data is never bound.
      if (bindsChildren && isInsertedMarkup(this)) return;

      const start = (): unknown => this.isConnected && startWidget(this, definition);
      // A parent's template starts it, once it has set its properties.
      if (widgetAround(this)) void Promise.resolve().then(start);
      else whenParsed(start);
    }

    disconnectedCallback(): void {
      // A move disconnects it too, but only for a moment.
      void Promise.resolve().then(() => this.isConnected || destroyWidget(this));
    }
  }

  // Frameworks set a property, and not an attribute, only if the element has one before it is connected.
  for (const { widgetClass: other, members } of definitions.values()) {
    if (other !== widgetClass && !(widgetClass.prototype instanceof other)) continue;
    for (const { name, isMethod } of members) {
      const early = function (this: Element, ...args: unknown[]): Promise<unknown> {
        return callAtStart(this, name, args);
      };
      const value = isMethod ? early : undefined;
      Object.defineProperty(WidgetElement.prototype, name, { value, writable: true, configurable: true });
    }
  }
  Reflect.set(WidgetElement, Symbol.for(IS_WIDGET), true);
  addSelector(tag, definition);
  customElements.define(tag, WidgetElement);
  return WidgetElement;
}
