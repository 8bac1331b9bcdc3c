import { native } from '@vitrine/template';
import { isInside, widgets } from '../lifecycle/live-widgets';
import { isAutoScanning } from './observer';
import { definitions, type Definition } from '../registry';

const told = new WeakSet<Definition>();

/**
 * Explains a blank page: `run` was given widgets, and none has an element in `place`. It waits for a task, in
 * which the caller may yet add one, start one by hand, or turn on auto-scan.
 */
export function tellIfNothingStarts(listed: Definition[], place: ParentNode): void {
  const hasStarted = (): boolean =>
    [...widgets.keys()].some((host) => place === document || isInside(host, place));
  if (!listed.length || hasStarted()) return;
  setTimeout(() => {
    // A test may have forgotten its widgets, or its page, by now.
    const waiting = listed.filter((definition) => definitions.get(definition.selector) === definition);
    if (typeof document === 'undefined' || isAutoScanning() || hasStarted()) return;
    // An element that matches and has no widget is another copy's, or has had one.
    if (waiting.some(({ selector }) => native(place).querySelector(selector))) return;
    const unmatched = waiting.filter((definition) => !told.has(definition) && !definition.isCustomElement);
    if (!unmatched.length) return;
    unmatched.forEach((definition) => told.add(definition));
    const names = unmatched
      .map(({ selector, widgetClass }) => `"${selector}" (${widgetClass.name})`)
      .join(' or ');
    console.warn(
      `[vitrine] run: no element matches ${names}, so no widget has started. Add one to the page, or correct the selector.`,
    );
  });
}
