import { destroyWidget, widgets } from '../lifecycle/live-widgets';
import { rescanDOM, scan } from './scan';
import { whenParsed } from './when-parsed';

let observer: MutationObserver | undefined;

/** An observer of the document does not see into shadow roots. */
export function includeInAutoScan(root: Node | null): void {
  if (root) observer?.observe(root, { childList: true, subtree: true });
}

function follow(records: MutationRecord[]): void {
  // Where a node is now decides, so one that was moved is neither destroyed nor started again.
  for (const { removedNodes } of records) {
    for (const node of removedNodes as NodeListOf<Element>) {
      if (node.nodeType === 1 && !node.isConnected)
        [node, ...node.querySelectorAll('*')].forEach(destroyWidget);
    }
  }
  for (const { addedNodes } of records) {
    for (const node of addedNodes as NodeListOf<Element>)
      if (node.nodeType === 1 && node.isConnected) scan(node);
  }
}

export function isAutoScanning(): boolean {
  return !!observer;
}

export function stopAutoScan(): void {
  observer?.disconnect();
  observer = undefined;
}

/** Scans now, and then starts and destroys widgets as they enter and leave. Returns a function that stops it. */
export function setupAutoScan(): () => void {
  observer ||= new MutationObserver(follow);
  whenParsed(() => {
    includeInAutoScan(document);
    widgets.forEach(({ host }) => includeInAutoScan(host.shadowRoot));
    void rescanDOM();
  });
  return stopAutoScan;
}
