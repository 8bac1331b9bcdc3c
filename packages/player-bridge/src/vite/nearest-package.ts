import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFile } from './read-text';

export interface Package {
  name?: string;
  version?: string;
  description?: string;
  author?: string;
}

function textOf(value: unknown): string | undefined {
  return (typeof value === 'string' && value.trim()) || undefined;
}

/** What the package.json in or above `folder` says. One that only sets the type of its modules does not count. */
export function nearestPackage(folder: string): Package {
  const file = join(folder, 'package.json');
  const { name, version, description, author } = isFile(file)
    ? JSON.parse(readFileSync(file, 'utf8').trim())
    : ({} as Record<string, undefined>);
  if (!name && !version) return dirname(folder) === folder ? {} : nearestPackage(dirname(folder));
  return {
    name: textOf(name),
    version: textOf(version),
    description: textOf(description),
    author: textOf(author?.name ?? author),
  };
}
