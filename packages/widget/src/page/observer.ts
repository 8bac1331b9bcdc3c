// The observer of auto-scan, apart from what it does, so that a program without auto-scan does not carry that.
type Follow = (records: MutationRecord[]) => void;

let observer: MutationObserver | undefined;
let deliver: Follow;
/** Records that were taken from the observer, and are still to be followed. */
let taken: MutationRecord[] = [];

export function startObserving(follow: Follow): void {
  deliver = (fresh) => {
    const records = taken.concat(fresh);
    taken = [];
    if (observer) follow(records);
  };
  observer ||= new MutationObserver((records) => deliver(records));
}

export function stopAutoScan(): void {
  observer?.disconnect();
  observer = undefined;
}

export function isAutoScanning(): boolean {
  return !!observer;
}

/** An observer of the document does not see into shadow roots. */
export function includeInAutoScan(root: Node | null): void {
  if (root) observer?.observe(root, { childList: true, subtree: true });
}

/** Scoped styles find their host by an attribute, which a morph takes off. */
export function watchStyleMarks(host: Element): void {
  observer?.observe(host, { attributes: true });
}

/** Calls `action`, whose changes to the page are Vitrine's own, and start no widget. */
export function unobserved(action: () => void): void {
  if (!observer) return action();
  if (!taken.length) void Promise.resolve().then(() => deliver([]));
  for (const record of observer.takeRecords()) taken.push(record);
  action();
  observer?.takeRecords();
}
