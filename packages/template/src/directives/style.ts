import { restoreCase } from '../markup';
import type { Directive } from './directive';
import { collectEntries, dropIfEmpty } from './entries';

const DECLARATION = /([^\s:;]+)\s*:((?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])*)/g;

/** For each property that a source has set, the value that it had before. */
type Originals = Map<string, string>;

// While `x:show` hides an element, the `display` that it gets back.
const hidden = new WeakMap<Element, string>();

function readProperty(element: Element, name: string): string {
  const { style } = element as HTMLElement;
  if (name === 'display' && hidden.has(element)) return hidden.get(element)!;
  return style.getPropertyValue(name) + (style.getPropertyPriority(name) && '!important');
}

function writeProperty(element: Element, name: string, text: string): void {
  if (name === 'display' && hidden.has(element)) return void hidden.set(element, text);
  const [value, priority] = text.split(/!\s*(?=important)/);
  (element as HTMLElement).style.setProperty(name, value.trim(), priority?.trim() || '');
  if (!value) dropIfEmpty(element, 'style');
}

function readDeclarations(text: string, entries: Map<string, unknown>): void {
  for (let match; (match = DECLARATION.exec(text));) entries.set(match[1], match[2]);
}

/** Sets the properties that `value` names, and gives those that this source no longer names their old values. */
export function updateStyles(element: Element, value: unknown, originals: Originals = new Map()): Originals {
  const wanted = new Map<string, string>();
  collectEntries(value, readDeclarations).forEach((item, key) => {
    const name = key.startsWith('--') ? key : key.replace(/[A-Z]/g, '-$&').toLowerCase();
    if (item || item === 0) wanted.set(name, String(item));
  });
  originals.forEach((original, name) => {
    if (wanted.has(name)) return;
    originals.delete(name);
    writeProperty(element, name, original);
  });
  wanted.forEach((text, name) => {
    if (!originals.has(name)) originals.set(name, readProperty(element, name));
    writeProperty(element, name, text);
  });
  return originals;
}

export const style: Directive<Originals> = ({ element: template, argument }) => {
  const name = argument && restoreCase((template as HTMLElement).style, argument);
  return {
    repeatable: true,
    update: (element, value, originals) => updateStyles(element, name ? { [name]: value } : value, originals),
  };
};

export const show: Directive = ({ element: template }) => {
  // The server may have hidden the element, to spare a flash.
  if ((template as HTMLElement).style.display === 'none') {
    const display = hidden.get(template) || '';
    hidden.delete(template);
    writeProperty(template, 'display', display);
  }
  return {
    repeatable: true,
    update(element, visible) {
      if (!visible === hidden.has(element)) return;
      const display = readProperty(element, 'display');
      hidden.delete(element);
      writeProperty(element, 'display', visible ? display : 'none');
      if (!visible) hidden.set(element, display);
    },
  };
};
