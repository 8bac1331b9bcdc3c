import { native } from '@vitrine/template';
import type { WidgetController } from '../lifecycle/controller';
import { destroyWidget, widgetAround, widgets, widgetsUnder } from '../lifecycle/live-widgets';
import { repair } from '../rendering/repair';
import { includeInAutoScan, startObserving, stopAutoScan } from './observer';
import { rescanDOM } from './rescan';
import { scan } from './scan';
import { whenParsed } from './when-parsed';

const MAX_REPAIRS = 20;

/** How often each widget has been repaired in the present task. */
const repairs = new Map<WidgetController, number>();

function hasLostMark({ target, attributeName }: MutationRecord): boolean {
  return !!attributeName?.startsWith('data-x-') && !native(target as Element).hasAttribute(attributeName);
}

/** An observer that undoes each repair, and this one, would answer each other until the page hangs. */
function repairWithinLimit(widget: WidgetController, thorough: boolean): void {
  const count = (repairs.get(widget) || 0) + 1;
  if (count > MAX_REPAIRS || !repair(widget, thorough)) return;
  if (!repairs.size) setTimeout(() => repairs.clear());
  repairs.set(widget, count);
  const problem = 'another script keeps undoing what the widget shows. Have it leave this element alone.';
  if (count === MAX_REPAIRS) widget.report('auto-scan', new Error(problem));
}

function elementsOf(nodes: NodeList, connected: boolean): Element[] {
  return ([...nodes] as Element[]).filter(
    (node) => native(node).nodeType === 1 && native(node).isConnected === connected,
  );
}

/** Repairs the widgets in which something has changed, outer ones first. */
function repairAround(records: MutationRecord[]): void {
  const unmarked = new Set(records.filter(hasLostMark).map(({ target }) => target));
  const touched = new Set<WidgetController>();
  const touch = (widget: WidgetController | undefined): void => {
    if (!widget || touched.has(widget)) return;
    touch(widget.parent);
    touched.add(widget);
  };
  for (const target of new Set(records.map((record) => record.target)))
    touch(widgets.get(target) || widgetAround(target));
  for (const widget of touched) repairWithinLimit(widget, unmarked.has(widget.host));
}

function follow(records: MutationRecord[]): void {
  repairAround(records);
  // Where a node is now decides, so one that was moved is neither destroyed nor started again.
  for (const { removedNodes } of records) {
    for (const node of elementsOf(removedNodes, false)) {
      if (widgets.has(node)) destroyWidget(node);
      for (const { scope } of widgetsUnder(node)) scope.dispose();
    }
  }
  for (const { addedNodes } of records) for (const node of elementsOf(addedNodes, true)) scan(node);
}

/** Scans now, and then starts, repairs and destroys widgets as the page changes. Returns a function that stops it. */
export function setupAutoScan(): () => void {
  startObserving(follow);
  whenParsed(() => {
    includeInAutoScan(document);
    widgets.forEach(({ host }) => includeInAutoScan(native(host).shadowRoot));
    void rescanDOM();
  });
  return stopAutoScan;
}
