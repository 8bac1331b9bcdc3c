import { applyStyles, bind } from '@vitrine/template';
import type { WidgetController } from '../lifecycle/controller';
import { destroyWidget, isInside, widgets } from '../lifecycle/live-widgets';
import { includeInAutoScan } from '../page/auto-scan';
import { definitionFor } from '../registry';
import type { Assets } from './assets';
import { nestedFor } from './nested';
import { SlotContent } from './slots';

export const styleOptions: { nonce?: string } = {};

function isBoundary(element: Element): boolean {
  return widgets.has(element) || !!definitionFor(element);
}

/** Binds a widget's template, or else its element's children, and applies its styles. */
export function render(widget: WidgetController, { template: markup, css }: Assets): void {
  const { host, definition } = widget;
  const instance = widget.instance!;
  const { selector, encapsulation = 'none', interpolate } = definition.config;
  // Firefox has shadow DOM from version 63.
  const mode = encapsulation === 'shadow' && !('attachShadow' in host) ? 'emulated' : encapsulation;
  const template = markup ?? (instance.render && (() => instance.render!()));
  const shadow = mode === 'shadow' && (host.shadowRoot || host.attachShadow({ mode: 'open' }));
  const root = (template !== undefined && shadow) || host;
  const startedInside = [...host.querySelectorAll('*')].filter((element) => widgets.has(element));
  let releaseStyles: (() => void) | undefined = undefined;
  widget.unrender = () => {
    releaseStyles?.();
    if (template !== undefined) root.textContent = '';
    widget.slots?.restore();
  };

  if (shadow) {
    includeInAutoScan(shadow);
    // Without a template the element's children stay where they are, and show through a slot.
    if (root === host && !shadow.firstChild) shadow.append(document.createElement('slot'));
  } else if (markup === undefined ? template : /<slot/i.test(markup))
    widget.slots = new SlotContent(host, selector);
  widget.view = bind(root, instance, {
    template,
    interpolate,
    name: selector,
    nested: nestedFor(definition),
  });
  widget.slots?.park();
  for (const element of startedInside) if (!isInside(element, host)) destroyWidget(element);
  if (css.length)
    releaseStyles = applyStyles(host, css, { mode, hostSelector: selector, isBoundary, ...styleOptions });
}
