import type { Plugin } from 'vite';
import { classicScript } from './classic-script';
import { guardMetadata } from './decorator-metadata';
import { expandSelectors } from './expand-selectors';
import { lowerDecorators } from './lower-decorators';
import { networkWarnings } from './network-warnings';
import { settingsForm } from './settings-form';
import { widgetFiles } from './widget-files';
import { widgetSources } from './widget-sources';
import { zip } from './zip';

export interface VitrineOptions {
  /** Whether `vite build` makes a player's package. With `false` it is an ordinary Vite build. Default: `true`. */
  package?: boolean;
  /** Names the results, `<name>.zip` and `<name>.form.json`. Default: `'widget'`. */
  name?: string;
  /**
   * The file, relative to Vite's root, whose `defineSettings` call becomes the form; `false` for no form.
   * Default: the one file of the build that has such a call.
   */
  settings?: string | false;
}

/**
 * Compiles decorators, inlines `templateUrl` and `styleUrls`, and makes `vite build` write a zip for a player.
 *
 * @example
 * // vite.config.ts
 * export default defineConfig({ plugins: [vitrine({ name: 'menu-board' })] });
 */
export function vitrine(options: VitrineOptions = {}): Plugin[] {
  checkOptions(options);
  const { package: packaging = true, name = 'widget', settings } = options;
  const compiling = [
    requireVite8(),
    widgetSources(packaging),
    widgetFiles(packaging),
    lowerDecorators(),
    guardMetadata(),
  ];
  if (!packaging) return compiling;

  const formName = `${name}.form.json`;
  const form = settings === false ? [] : [settingsForm(formName, settings)];
  return [
    ...form,
    ...compiling,
    classicScript(),
    expandSelectors(),
    networkWarnings(),
    zip(`${name}.zip`, formName),
  ];
}

function checkOptions({ package: packaging, name, settings, ...others }: VitrineOptions): void {
  const refuse = (problem: string): never => {
    throw new Error(`[vitrine] vitrine(): ${problem}`);
  };
  const [unknown] = Object.keys(others);
  if (unknown) refuse(`there is no option "${unknown}". Use package, name or settings.`);
  if (packaging !== undefined && typeof packaging !== 'boolean') {
    refuse(`package is ${JSON.stringify(packaging)}. Give true or false.`);
  }
  if (name !== undefined && (typeof name !== 'string' || !/^[^./\\][^/\\]*$/.test(name))) {
    refuse(`name is ${JSON.stringify(name)}. Give a file name without a folder, such as "menu-board".`);
  }
  if (settings !== undefined && settings !== false && (typeof settings !== 'string' || !settings)) {
    refuse(`settings is ${JSON.stringify(settings)}. Give a path such as "src/settings.ts", or false.`);
  }
}

// The peer range cannot say this: it would stop a project on an older Vite from installing the bridge at all.
function requireVite8(): Plugin {
  return {
    name: 'vitrine:version',
    async configResolved(): Promise<void> {
      const { version } = await import('vite');
      if (parseInt(version) >= 8) return;
      throw new Error(
        `[vitrine] vitrine(): Vite ${version} is too old for the plugin. Run \`npm install -D vite@8\`.`,
      );
    },
  };
}
