import { isInsertedMarkup, native } from '@vitrine/template';
import type { WidgetController } from '../lifecycle/controller';
import { isInside, widgetAround, widgets } from '../lifecycle/live-widgets';
import { startWidget } from '../lifecycle/start-widget';
import { definitionFor, definitions } from '../registry';

/** Starts the widgets at and under `root`, outer ones first, and adds them to `started`. */
export function scan(root: ParentNode, started: WidgetController[] = []): WidgetController[] {
  if (!definitions.size) return started;
  const found = [root, ...native(root).querySelectorAll([...definitions.keys()].join())] as HTMLElement[];
  for (const element of found) {
    const running = widgets.get(element);
    const shadow = running?.presentation.shown && native(element).shadowRoot;
    if (shadow) scan(shadow, started);
    // The template of an outer widget may have just replaced this element.
    if (running || !element.matches || !isInside(element, root)) continue;
    if (isInsertedMarkup(element) || widgetAround(element)?.presentation.loading) continue;
    const definition = definitionFor(element);
    const widget = definition && startWidget(element, definition);
    if (widget) started.push(widget);
  }
  return started;
}

export async function settled(started: WidgetController[]): Promise<void> {
  await Promise.all(started.map((widget) => widget.startUp.settled));
}

/** Starts the widgets that have not started, in the page or under `root`. Resolves when they have settled. */
export function scanDOM(root: ParentNode = document): Promise<void> {
  return settled(scan(root));
}
