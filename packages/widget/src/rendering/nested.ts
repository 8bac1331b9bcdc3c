import { createScope } from '@vitrine/reactivity';
import type { Nested } from '@vitrine/template';
import { widgetAround } from '../lifecycle/live-widgets';
import { startWidget } from '../lifecycle/start-widget';
import { definitionFor, type Definition } from '../registry';
import { markNamedContent, SLOTTED } from './slots';

/** Whether the children of a widget's element are content for its slots, and not its own inside. */
function takesContent({ config, widgetClass }: Definition): boolean {
  const { template, templateUrl } = config;
  return template === undefined ? !!(templateUrl || widgetClass.prototype.render) : /<slot/i.test(template);
}

/** Tells the template of `owner` which of its elements are widgets and slots. */
export function nestedFor(owner: Definition): Nested {
  const fillSlot = (slot: Element): void => {
    let widget = widgetAround(slot);
    // A slot may itself be content of a widget further in.
    while (widget && widget.definition !== owner) widget = widget.parent;
    widget?.slots?.fill(slot as HTMLElement);
  };
  return (owner.nested ||= (element) => {
    if (element.localName === 'slot') return { bindContent: true, start: fillSlot };
    const definition = definitionFor(element);
    if (!definition) return;
    const bindContent = takesContent(definition) && !element.hasAttribute(SLOTTED);
    if (bindContent) markNamedContent(element);
    return {
      bindContent,
      // Fallback content that a slot has put aside is in no widget.
      start: (host) =>
        widgetAround(host) && startWidget(host as HTMLElement, definition, { scope: createScope() }),
    };
  });
}
