import { restoring } from '../blocks/mending/restoring';
import { restoreCase } from '../markup';
import { native } from '../native';
import { transitionOf } from '../transitions/registry';
import type { Directive } from './directive';
import { collectEntries, dropIfEmpty } from './entries';
import { noteOutput } from './output';

const DECLARATION = /([^\s:;]+)\s*:((?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])*)/g;

/** For each property that a source has set, what it wrote and the value that it had before. */
type Written = Map<string, { text: string; original: string }>;

// While `x:show` hides an element, the `display` that it gets back.
const hidden = new WeakMap<Element, string>();

export function forgetHidden(element: Element): void {
  hidden.delete(element);
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return native(element as HTMLElement).style;
}

function readProperty(element: Element, name: string): string {
  if (name === 'display' && hidden.has(element)) return hidden.get(element)!;
  const style = styleOf(element);
  return style.getPropertyValue(name) + (style.getPropertyPriority(name) && '!important');
}

export function writeProperty(element: Element, name: string, text: string): void {
  if (name === 'display' && hidden.has(element)) return void hidden.set(element, text);
  const [value, priority] = text.split(/!\s*(?=important)/);
  styleOf(element).setProperty(name, value.trim(), priority?.trim() || '');
  if (!value) dropIfEmpty(element, 'style');
}

function readDeclarations(text: string, entries: Map<string, unknown>): void {
  for (let match; (match = DECLARATION.exec(text));) entries.set(match[1], match[2]);
}

/** Sets the properties that have changed in `value`, and gives those that it no longer names their old values. */
export function updateStyles(element: Element, value: unknown, written: Written = new Map()): Written {
  const wanted = new Map<string, string>();
  collectEntries(value, readDeclarations).forEach((item, key) => {
    const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
    if (item || item === 0) wanted.set(name, String(item));
  });
  // An unchanged property may be the user's by now, as the height of a textarea. It is written again only if
  // another one overwrites it below, as a shorthand does.
  const unchanged = new Map<string, string>();
  written.forEach(
    ({ text }, name) => wanted.get(name) === text && unchanged.set(name, readProperty(element, name)),
  );
  written.forEach(({ original }, name) => {
    if (wanted.has(name)) return;
    written.delete(name);
    writeProperty(element, name, original);
    noteOutput(element, 'style', name);
  });
  wanted.forEach((text, name) => {
    const before = (unchanged.has(name) || !written.has(name)) && readProperty(element, name);
    if (before === unchanged.get(name) && !restoring) return;
    writeProperty(element, name, text);
    const isForeign = !written.has(name) || (restoring && before !== readProperty(element, name));
    const original = isForeign ? (before as string) : written.get(name)!.original;
    written.set(name, { text, original });
    if (isForeign) noteOutput(element, 'style', name);
    noteOutput(element, 'style', name, original);
  });
  return written;
}

export const style: Directive<Written> = ({ element: template, argument }) => {
  const name = argument && restoreCase(styleOf(template), argument);
  return {
    repeatable: true,
    update: (element, value, written) => updateStyles(element, name ? { [name]: value } : value, written),
  };
};

/** The server may have hidden the element, to spare a flash. */
function uncover(element: Element): void {
  if (styleOf(element).display === 'none') writeProperty(element, 'display', '');
}

function setShown(element: Element, shown: boolean): void {
  if (shown !== hidden.has(element)) return;
  const display = readProperty(element, 'display');
  hidden.delete(element);
  writeProperty(element, 'display', shown ? display : 'none');
  if (!shown) hidden.set(element, display);
  noteOutput(element, 'show', 'display', (!shown && display) || undefined);
}

export const show: Directive<boolean> = ({ element: template }) => {
  uncover(template);
  return {
    repeatable: true,
    update(element, value, wasShown) {
      const shown = !!value;
      if (restoring && shown) uncover(element);
      else if (restoring && styleOf(element).display !== 'none') hidden.delete(element);
      else if (shown === wasShown) return shown;
      const transition = wasShown === !shown && transitionOf(element);
      if (shown || !transition) setShown(element, shown);
      if (transition && shown) transition.enter();
      else if (transition) transition.leave(() => setShown(element, false));
      return shown;
    },
  };
};
