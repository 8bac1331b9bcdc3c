import { useTemplatePage } from '../../test-support/page';

export const SCOPED = ['emulated', 'component', 'shadow'];

/**
 * A page in which `styled(css, mode)` makes a widget and gives `{ host, p, release }`. With `inShadow`, its host is in
 * another element's shadow root. `#outside` is a paragraph of the page, and `warnings` are the console's.
 */
export function useStylePage(options?: Parameters<typeof useTemplatePage>[0]) {
  return useTemplatePage(
    options,
    `window.warnings = [];
     console.warn = (message) => warnings.push(message);
     document.body.innerHTML = '<p id="outside" class="wide"></p>';
     window.computed = (element, name, pseudo) => getComputedStyle(element, pseudo).getPropertyValue(name);
     window.styled = (css, mode, { markup = '<p class="a"></p>', inShadow = false } = {}) => {
       const holder = document.body.appendChild(document.createElement('main'));
       const host = (inShadow ? holder.attachShadow({ mode: 'open' }) : holder).appendChild(document.createElement('div'));
       host.className = 'card wide';
       const root = mode === 'shadow' ? host.attachShadow({ mode: 'open' }) : host;
       root.innerHTML = markup;
       return { host, p: root.querySelector('p'), release: applyStyles(host, css, { mode, hostSelector: '.card' }) };
     };
     /** The values of a property on the paragraph of a widget, in each mode. */
     window.inEachMode = (css, name, options) => ${JSON.stringify(SCOPED)}.map((mode) => {
       const { p, release } = styled(css, mode, options);
       const value = computed(p, name);
       release();
       return value;
     });`,
  );
}
