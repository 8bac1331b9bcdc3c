import { nextTick } from '@vitrine/reactivity';
import type { WidgetController } from '../lifecycle/controller';

const MOBILE_QUERY = '(max-width: 767px)';
const POLL_MS = 250;

const sized = new Set<WidgetController>();
const responsive = new Set<WidgetController>();
let resizeObserver: ResizeObserver | undefined;
let poll: number | undefined;
let measuring: Promise<void> | undefined;
let query: MediaQueryList | undefined;

/** Reads every size before any hook can write to the DOM, so that all share one layout. */
function measure(list: WidgetController[]): void {
  list
    .map(({ host }) => ({ width: host.clientWidth, height: host.clientHeight }))
    .forEach((size, index) => list[index].context.update(size, true));
}

function measureAll(): void {
  measuring = undefined;
  measure([...sized]);
}

/** Keeps a widget's size up to date. With `later`, the first measurement waits to share a layout with others. */
export function senseSize(widget: WidgetController, later?: boolean): void {
  if (later) widget.startUp.waitFor((measuring ||= nextTick().then(measureAll)));
  else measure([widget]);
  if (sized.has(widget)) return;
  if (window.ResizeObserver) (resizeObserver ||= new ResizeObserver(measureAll)).observe(widget.host);
  else if (!sized.size) {
    poll = window.setInterval(measureAll, POLL_MS);
    window.addEventListener('resize', measureAll);
  }
  sized.add(widget);
  widget.scope.onCleanup(() => {
    resizeObserver?.unobserve(widget.host);
    sized.delete(widget);
    if (sized.size) return;
    resizeObserver = undefined;
    window.clearInterval(poll);
    window.removeEventListener('resize', measureAll);
  });
}

function updateMobile(): void {
  for (const widget of [...responsive]) senseMobile(widget);
}

export function senseMobile(widget: WidgetController): void {
  // Safari 12 has only the older addListener.
  if (!responsive.size) (query = window.matchMedia?.(MOBILE_QUERY))?.addListener(updateMobile);
  widget.context.update({ isMobile: !!query?.matches }, true);
  if (responsive.has(widget)) return;
  responsive.add(widget);
  widget.scope.onCleanup(() => {
    responsive.delete(widget);
    if (!responsive.size) query?.removeListener(updateMobile);
  });
}
