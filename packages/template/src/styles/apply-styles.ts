import { reportError } from '@vitrine/reactivity';
import { native } from '../native';
import type { CompiledStyles } from './compile-styles';
import { installSheets } from './install-sheets';
import { markContent } from './mark-content';
import { hasHostContext, markHost, mirrorAncestors } from './mark-host';
import { resolveSheet } from './resolve-sheet';
import { SharedStyles } from './shared-styles';
import { decode } from './syntax';

export interface StyleOptions {
  /**
   * `none`: the rules as they are. `emulated`: confined to the host and all inside it. `component`: as `emulated`,
   * but not inside nested widgets. `shadow`: in the host's shadow root.
   */
  mode: 'none' | 'emulated' | 'component' | 'shadow';
  /** The widget's own selector, which then matches the host as `:host` does. */
  hostSelector?: string;
  /** For `component`: whether an element is the host of a nested widget. */
  isBoundary?(element: Element): boolean;
  /** For a Content-Security-Policy that restricts `style-src`. */
  nonce?: string;
}

function attach(
  host: Element,
  shadowRoot: Node | undefined,
  { sheets, documentRules, hostAttribute, contentAttribute, mirrors }: CompiledStyles,
  { isBoundary, nonce }: StyleOptions,
): () => void {
  const { head } = native(host).ownerDocument;
  const releases = [installSheets(shadowRoot || head, sheets, nonce)];
  if (hostAttribute) releases.push(markHost(host, hostAttribute));
  if (contentAttribute) releases.push(markContent(host, contentAttribute, isBoundary));
  if (shadowRoot) {
    if (documentRules.length) releases.push(installSheets(head, documentRules, nonce));
    const needed = mirrors.filter((mirror) => hostAttribute || !hasHostContext(host, mirror));
    if (needed.length) releases.push(mirrorAncestors(host, needed));
  }
  return () => releases.splice(0).forEach((release) => release());
}

function warnOfInlineAnimations(host: Element, styles: SharedStyles): void {
  const { keyframes } = styles.compiled;
  if (!keyframes.length) return;
  for (const { style } of native(host).querySelectorAll<HTMLElement>('[style*=animation]')) {
    for (const name of (style.animationName || '').split(', ').map(decode)) {
      if (keyframes.includes(name))
        styles.warn(
          `a style attribute cannot name the scoped @keyframes ${name}. Start the animation with a class.`,
        );
    }
  }
}

function apply(host: Element, css: string | readonly string[], options: StyleOptions): () => void {
  const mode = options.mode === 'shadow' && !native(host).shadowRoot ? 'none' : options.mode;
  const tree = mode === 'shadow' ? native(host).shadowRoot! : native(host).getRootNode();
  const shadowRoot = tree.nodeType === 11 && (tree as ShadowRoot).host ? tree : undefined;
  const texts = ([] as string[]).concat(css);
  const styles = SharedStyles.for(texts, mode, mode === 'none' ? undefined : options.hostSelector);

  let detach = attach(host, shadowRoot, styles.compiled, options);
  const stopUsing = styles.use(() => {
    const detachOld = detach;
    detach = attach(host, shadowRoot, styles.compiled, options);
    detachOld();
  });
  // Only in a document is an `@import` of the browser's own as good: in a shadow root, its fonts would not load.
  if (mode !== 'none' || shadowRoot) styles.fetchImports().catch(reportError);
  warnOfInlineAnimations(host, styles);
  return () => {
    stopUsing();
    detach();
  };
}

/**
 * Styles `host` with a sheet, or with several in order. The rules are installed once in its document or shadow root,
 * and removed with their last user. Returns a function that releases them.
 *
 * @example
 * const release = applyStyles(host, ':host { display: block } h1 { color: teal }', { mode: 'emulated' });
 */
export const applyStyles: {
  (host: Element, css: string | readonly string[], options: StyleOptions): () => void;
  /** Prepares a sheet that was fetched from `url`: makes its addresses absolute, and puts in what it imports. */
  resolve(css: string, url: string): Promise<string>;
} = /* @__PURE__ */ Object.assign(apply, { resolve: resolveSheet });
