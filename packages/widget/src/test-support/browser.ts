import { usePage } from '@vitrine/test-kit';

/** Gives each test a page that has the classic script's members in the global `V`, and has run `source`. */
export function useWidgetPage(source = '', options?: Parameters<typeof usePage>[1]) {
  return usePage(
    `import * as V from './src/global/index';
    const { defineElement, html, Prop, Widget, xevent, xproperty } = V;
    Object.assign(window, {
      V,
      twoFrames: () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    });
    ${source}`,
    { oneTab: true, ...options },
  );
}
