import { readFileSync } from 'node:fs';

/** The text of a file of one of this package's development dependencies. */
export function library(path: string): string {
  return readFileSync(new URL(`../../node_modules/${path}`, import.meta.url), 'utf8');
}
