import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';

const SOURCE = /\.([cm]?[jt]sx?|html|vue|svelte)$/;
const SKIPPED = /^(\..*|node_modules|dist|coverage|vendor)$|\.(test|spec)\./;

/** Whether a source in `folder` connects to a player, or defines a player's hook by hand. */
export async function hasPlayer(folder: string): Promise<boolean> {
  // What cannot be read, or has just been deleted, is no part of the page.
  const all = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const entries = all.filter(({ name }) => !SKIPPED.test(name));
  for (const { name } of entries.filter((entry) => entry.isFile() && SOURCE.test(entry.name))) {
    const text = await readFile(join(folder, name), 'utf8').catch(() => '');
    if (/\b(connectPlayer|init_widget|start_widget)\b/.test(text)) return true;
  }
  for (const { name } of entries.filter((entry) => entry.isDirectory())) {
    if (await hasPlayer(join(folder, name))) return true;
  }
  return false;
}
