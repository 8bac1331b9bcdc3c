import { reportError } from '@vitrine/reactivity';
import { native } from '../native';
import { attach, shadowRootFor, warnOfInlineAnimations, type StyleOptions } from './attach-styles';
import { SharedStyles } from './shared-styles';

/**
 * Styles `host` with a sheet, or with several in order. The rules are installed once in its document or shadow root,
 * and removed with their last user. Returns a function that releases them.
 *
 * @example
 * const release = applyStyles(host, ':host { display: block } h1 { color: teal }', { mode: 'emulated' });
 */
export function applyStyles(
  host: Element,
  css: string | readonly string[],
  options: StyleOptions,
): () => void {
  const mode = options.mode === 'shadow' && !native(host).shadowRoot ? 'none' : options.mode;
  const shadowRoot = shadowRootFor(host, mode);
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
  warnOfInlineAnimations(host, styles.compiled, options.hostSelector);
  return () => {
    stopUsing();
    detach();
  };
}
