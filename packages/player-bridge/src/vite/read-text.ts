import { isUtf8 } from 'node:buffer';
import { statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { cssReferences, isLocal } from './asset-references';

export function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

/** Reads UTF-8 or UTF-16 as an editor saved it, and gives the text without a byte-order mark and with `\n` line ends. */
export async function readText(file: string): Promise<string> {
  const bytes = await readFile(file);
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch (cause) {
    throw new Error(
      `[vitrine] ${file}: the file is neither UTF-8 nor UTF-16, so its text would be garbled. Save it as UTF-8.`,
      { cause },
    );
  }
}

/** Vite reads what a stylesheet imports by itself, always as UTF-8, so those files can only be checked. */
export async function readStylesheet(file: string, seen = new Set([file])): Promise<string> {
  const css = await readText(file);
  for (const { url } of cssReferences(css)) {
    const imported = join(dirname(file), url);
    if (!isLocal(url) || !url.endsWith('.css') || seen.has(imported) || !isFile(imported)) continue;
    const bytes = await readFile(imported);
    if (!isUtf8(bytes) || bytes.includes(0)) {
      throw new Error(
        `[vitrine] ${imported}: @import reads only UTF-8, and this file is not. Save it as UTF-8.`,
      );
    }
    await readStylesheet(imported, seen.add(imported));
  }
  return css.replace(/^@charset\s+"[^"]*";/, '');
}

// Markup and CSS hold no NUL character, so a zero byte is the upper half of an ASCII character in UTF-16.
function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zero = bytes.indexOf(0);
  if (zero < 0) return 'utf-8';
  return zero % 2 ? 'utf-16le' : 'utf-16be';
}
