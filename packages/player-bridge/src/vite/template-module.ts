import { dirname, join } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { isLocal, markupReferences } from './asset-references';
import { isFile } from './read-text';

/** A module that exports `markup`, with the files that it names imported as assets, so that Vite ships them. */
export function templateModule(
  markup: string,
  file: string,
  config: Pick<ResolvedConfig, 'root' | 'publicDir'>,
  onMissing: (url: string) => void,
): string {
  const imports: string[] = [];
  const parts: string[] = [];
  let position = 0;

  for (const { url, start, end } of markupReferences(markup)) {
    if (!isLocal(url)) continue;
    const [, encodedPath, fragment = ''] = /^([^?#]*)[^#]*(#.*)?$/s.exec(url)!;
    const specifier = findAsset(decodePath(encodedPath), file, config);
    if (!specifier) {
      onMissing(url);
      continue;
    }
    const asset = `asset${imports.length}`;
    // A fragment picks a part of a file, which does not work in a data URL.
    const query = fragment ? '?url&no-inline' : '?url';
    imports.push(`import ${asset} from ${JSON.stringify(specifier + query)};`);
    parts.push(JSON.stringify(markup.slice(position, start)));
    // Percent-encoded, these cannot end the attribute or the url() that they stand in.
    parts.push(`${asset}.replace(/['()]/g, escape)`, JSON.stringify(fragment));
    position = end;
  }
  parts.push(JSON.stringify(markup.slice(position)));
  return `${imports.join('\n')}\nexport default ${parts.join(' + ')};\n`;
}

/** Beside the template first, then where the page would have found it. */
function findAsset(
  path: string,
  template: string,
  { root, publicDir }: Pick<ResolvedConfig, 'root' | 'publicDir'>,
): string | undefined {
  if (!path.startsWith('/') && isFile(join(dirname(template), path))) return `./${path}`;
  const fromPage = join('/', path).replaceAll('\\', '/');
  return [publicDir, root].some((folder) => folder && isFile(join(folder, fromPage))) ? fromPage : undefined;
}

export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
