import { native } from '@vitrine/template';
import type { WidgetController } from '../lifecycle/controller';
import { destroyWidget, widgetAround, widgets, widgetsUnder } from '../lifecycle/live-widgets';
import { rescanDOM, scan } from './scan';
import { whenParsed } from './when-parsed';

let observer: MutationObserver | undefined;
/** Records that were taken from the observer, and are still to be followed. */
let taken: MutationRecord[] = [];

/** An observer of the document does not see into shadow roots. */
export function includeInAutoScan(root: Node | null): void {
  if (root) observer?.observe(root, { childList: true, subtree: true });
}

/** Scoped styles find their host by an attribute, which a morph takes off. */
export function watchStyleMarks(host: Element): void {
  observer?.observe(host, { attributes: true });
}

function hasLostMark({ target, attributeName }: MutationRecord): boolean {
  return !!attributeName?.startsWith('data-x-') && !native(target as Element).hasAttribute(attributeName);
}

/** Calls `action`, whose changes to the page are Vitrine's own, and start no widget. */
export function unobserved(action: () => void): void {
  if (!observer) return action();
  if (!taken.length) void Promise.resolve().then(() => follow([]));
  for (const record of observer.takeRecords()) taken.push(record);
  action();
  observer?.takeRecords();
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
  for (const widget of touched) widget.repair(unmarked.has(widget.host), true);
}

function follow(fresh: MutationRecord[]): void {
  const records = taken.concat(fresh);
  taken = [];
  if (!observer) return;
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

export function isAutoScanning(): boolean {
  return !!observer;
}

export function stopAutoScan(): void {
  observer?.disconnect();
  observer = undefined;
}

/** Scans now, and then starts, repairs and destroys widgets as the page changes. Returns a function that stops it. */
export function setupAutoScan(): () => void {
  observer ||= new MutationObserver(follow);
  whenParsed(() => {
    includeInAutoScan(document);
    widgets.forEach(({ host }) => includeInAutoScan(native(host).shadowRoot));
    void rescanDOM();
  });
  return stopAutoScan;
}
