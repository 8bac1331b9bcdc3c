import { zipSync } from 'fflate/browser';
import type { Plugin, Rolldown } from 'vite';
import { isPageBuild } from './classic-script';
import { packageFiles } from './package-files';

/** The same files give the same bytes, wherever and whenever they are zipped. */
export function zipOf(files: Iterable<[path: string, content: Uint8Array]>): Uint8Array {
  // A zip stores local time, so this date is the same in every time zone.
  return zipSync(Object.fromEntries(files), { level: 9, mtime: new Date(2000, 0, 1, 12) });
}

export function requirePage(
  context: Rolldown.PluginContext,
  bundle: Rolldown.OutputBundle,
  subject: string,
): void {
  if (bundle['index.html']) return;
  context.error(
    `[vitrine] ${subject}: a player opens index.html at the top of the zip, and this build has none. ` +
      "Make the page's folder Vite's root, or use vitrine({ package: false }).",
  );
}

/** Adds the upload to the build's output. */
export function zip(fileName: string, formName: string): Plugin {
  return {
    name: 'vitrine:zip',
    apply: isPageBuild,
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        requirePage(this, bundle, fileName);
        const files = packageFiles(bundle, this.environment.config).filter(([path]) => path !== formName);
        this.emitFile({ type: 'asset', fileName, source: zipOf(files) });
      },
    },
  };
}
