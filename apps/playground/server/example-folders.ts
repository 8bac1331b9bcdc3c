import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const examples = join(import.meta.dirname, '../examples');

/** The folder of each example, by its name. */
export const exampleFolders = new Map(
  readdirSync(examples)
    .filter((name) => existsSync(join(examples, name, 'index.html')))
    .map((name) => [name, join(examples, name)]),
);
