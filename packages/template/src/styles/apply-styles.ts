import { markContent } from './mark-content';
import { printRules } from './parse-sheet';
import { resolveSheet } from './resolve-sheet';
import { scopeCss } from './scope-css';
import { allRules, splitSheets } from './split-sheets';

export interface StyleOptions {
  /**
   * `none`: the rules as they are. `emulated`: confined to the host and all inside it. `component`: as `emulated`,
   * but not inside nested widgets. `shadow`: as they are, in the host's shadow root.
   */
  mode: 'none' | 'emulated' | 'component' | 'shadow';
  /** The widget's own selector, which then matches the host as `:host` does. */
  hostSelector?: string;
  /** For `component`: whether an element is the host of a nested widget. */
  isBoundary?(element: Element): boolean;
  /** For a Content-Security-Policy that restricts `style-src`. */
  nonce?: string;
}

interface Sheet {
  element: HTMLStyleElement;
  users: number;
  /** A hash of the rules, so that two copies of Vitrine in one page cannot give one name to different ones. */
  id: string;
}

const installed = new WeakMap<Node, Map<string, Sheet>>();

function hash(text: string): string {
  let value = 0;
  for (let index = 0; index < text.length; index++)
    value = Math.imul(value ^ text.charCodeAt(index), 16777619);
  return (value >>> 0).toString(36);
}

/**
 * Styles `host`. The rules are installed once in its document or shadow root, and removed with their last user.
 * Returns a function that releases them.
 *
 * @example
 * const release = applyStyles(host, ':host { display: block } h1 { color: teal }', { mode: 'emulated' });
 */
function apply(
  host: Element,
  css: string | readonly string[],
  { mode, hostSelector, isBoundary, nonce }: StyleOptions,
): () => void {
  const tree = (mode === 'shadow' && host.shadowRoot) || host.getRootNode();
  const root = tree.nodeType === 11 && (tree as ShadowRoot).host ? tree : host.ownerDocument.head;
  const scoped = mode === 'emulated' || mode === 'component';
  // Files that were joined may each have begun with a byte-order mark.
  const rules = splitSheets(([] as string[]).concat(css))
    .map((sheet) => printRules(allRules(sheet)))
    .join('\n');
  const key = scoped ? `${mode} ${hostSelector} ${rules}` : rules;

  if (!installed.has(root)) installed.set(root, new Map());
  const sheets = installed.get(root)!;
  if (!sheets.has(key)) {
    const id = hash(key);
    const element = document.createElement('style');
    const content = mode === 'component' ? `[data-x-in-${id}]` : undefined;
    if (nonce) element.setAttribute('nonce', nonce);
    element.textContent = scoped
      ? scopeCss(rules, { host: `[data-x-${id}]`, content, hostSelector }, `-${id}`)
      : rules;
    sheets.set(key, { element, id, users: 0 });
  }
  const sheet = sheets.get(key)!;
  // A page that replaces its head, or a new template in a shadow root, takes the element away.
  if (sheet.element.parentNode !== root) root.appendChild(sheet.element);
  sheet.users++;
  if (scoped) host.setAttribute(`data-x-${sheet.id}`, '');
  const stopMarking = mode === 'component' && markContent(host, `data-x-in-${sheet.id}`, isBoundary);

  let released = false;
  return () => {
    if (released) return;
    released = true;
    if (stopMarking) stopMarking();
    host.removeAttribute(`data-x-${sheet.id}`);
    if (--sheet.users) return;
    sheet.element.remove();
    sheets.delete(key);
    if (!sheets.size) installed.delete(root);
  };
}

export const applyStyles = /* @__PURE__ */ Object.assign(apply, { resolve: resolveSheet });
