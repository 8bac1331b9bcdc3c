import { native } from '@vitrine/template';
import type { WidgetController } from '../lifecycle/controller';
import { widgetAround } from '../lifecycle/live-widgets';

type Start = () => WidgetController | undefined;

/** While the page waits for its settings: what auto-scan, a custom element or a call would have started. */
let held: Map<Node, Start> | undefined;

export function holdStarts(): void {
  held ||= new Map();
}

/** Keeps `start` for later, if the page is waiting for its settings. Returns whether it did. */
export function holdStart(host: Node, start: Start): boolean {
  if (held && !held.has(host)) held.set(host, start);
  return !!held;
}

export function dropHeldStarts(): void {
  held = undefined;
}

/** Starts what was held, as far as it is still in the page. */
export function releaseStarts(): WidgetController[] {
  const starts = [...(held || [])];
  const started: WidgetController[] = [];
  dropHeldStarts();
  for (const [host, start] of starts) {
    // A widget that is loading its template scans its children afterwards.
    const widget = native(host).isConnected && !widgetAround(host)?.presentation.loading && start();
    if (widget) started.push(widget);
  }
  return started;
}
