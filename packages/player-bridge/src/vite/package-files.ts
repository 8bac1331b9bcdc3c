import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { ResolvedConfig, Rolldown } from 'vite';

// Source maps would publish the source, and the others differ from one computer to the next.
const leftOut = /\.(js|css)\.map$|(^|\/)(\.[^/]+|Thumbs\.db|desktop\.ini)(\/|$)/;

/** What goes to the player, sorted by path: the build's output and the public folder. */
export function packageFiles(
  bundle: Rolldown.OutputBundle,
  { publicDir, build }: Pick<ResolvedConfig, 'publicDir' | 'build'>,
): [path: string, content: Buffer][] {
  const files = new Map<string, Buffer>();
  if (publicDir && build.copyPublicDir && existsSync(publicDir)) addFolder(files, publicDir, '');
  for (const file of Object.values(bundle)) {
    files.set(file.fileName, Buffer.from(file.type === 'chunk' ? file.code : file.source));
  }
  return [...files].filter(([path]) => !leftOut.test(path)).sort(([a], [b]) => (a < b ? -1 : 1));
}

function addFolder(files: Map<string, Buffer>, folder: string, prefix: string): void {
  for (const name of readdirSync(folder)) {
    const path = join(folder, name);
    if (statSync(path).isDirectory()) addFolder(files, path, `${prefix}${name}/`);
    else files.set(prefix + name, readFileSync(path));
  }
}
