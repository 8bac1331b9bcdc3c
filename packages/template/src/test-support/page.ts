import { usePage } from '@vitrine/test-kit';

/** A page with the package as globals, and `mount(template, state)`, which sets `root`, `state` and `view`. */
export function useTemplatePage(options?: Parameters<typeof usePage>[1], extraSource = '') {
  return usePage(
    `import * as reactivity from '@vitrine/reactivity';
     import * as template from '@vitrine/template';
     Object.assign(window, reactivity, template, { errors: [], $: (selector) => document.querySelector(selector) });
     reactivity.onError((error) => errors.push(error.message));
     window.mount = (source, initial = {}) => {
       window.root = document.body.appendChild(document.createElement('div'));
       window.state = reactivity.reactive(initial);
       window.view = template.bind(root, state, { template: source });
     };
     ${extraSource}`,
    { oneTab: true, ...options },
  );
}
