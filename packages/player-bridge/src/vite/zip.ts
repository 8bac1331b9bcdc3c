import { zipSync } from 'fflate/browser';
import type { Plugin } from 'vite';
import { isPageBuild } from './classic-script';
import { packageFiles } from './package-files';

/** Adds the upload to the build's output. The same sources give the same bytes, wherever and whenever they are built. */
export function zip(fileName: string, formName: string): Plugin {
  return {
    name: 'vitrine:zip',
    apply: isPageBuild,
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        if (!bundle['index.html']) {
          this.error(
            `[vitrine] ${fileName}: a player opens index.html at the top of the zip, and this build has none. ` +
              "Make the page's folder Vite's root, or use vitrine({ package: false }).",
          );
        }
        const files = packageFiles(bundle, this.environment.config).filter(([path]) => path !== formName);
        // A zip stores local time, so this date is the same in every time zone.
        const source = zipSync(Object.fromEntries(files), { level: 9, mtime: new Date(2000, 0, 1, 12) });
        this.emitFile({ type: 'asset', fileName, source });
      },
    },
  };
}
