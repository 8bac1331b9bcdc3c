import type { Plugin, UserConfig } from 'vite';
import { readStylesheet, readText } from './read-text';
import { templateModule } from './template-module';

export const templateQuery = '?vitrine-template';
/** `inline` has Vite process the stylesheet like any other and export it as a string. */
export const styleQuery = '?inline&vitrine-style';

/** Loads the templates and stylesheets that widgets name. As modules they are watched and reloaded by Vite. */
export function widgetFiles(packaging: boolean): Plugin {
  return {
    name: 'vitrine:widget-files',
    enforce: 'pre',
    // Vitest empties every stylesheet that it has not been told to keep.
    config(config: UserConfig & { test?: { css?: unknown } }): object | undefined {
      return typeof config.test?.css === 'boolean'
        ? undefined
        : { test: { css: { include: [/vitrine-style/] } } };
    },
    load: {
      filter: { id: /[?&]vitrine-(template|style)\b/ },
      async handler(id) {
        const [file, query] = id.split('?');
        if (query.includes('vitrine-style')) return readStylesheet(file);

        const { config, mode } = this.environment;
        const code = templateModule(await readText(file), file, config, (url) => {
          if (!packaging || mode !== 'build') return;
          this.warn(
            `[vitrine] ${file}: "${url}" was not found, so it is not in the zip. ` +
              'Put it beside the template or in the public folder.',
          );
        });
        return { code, map: { mappings: '' }, moduleType: 'js' };
      },
    },
  };
}
