import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { library } from '../../tooling/tsup-preset.ts';

function folderOf(name: string, from: string = import.meta.url): string {
  const entry = createRequire(from).resolve(name);
  const folder = join('node_modules', name);
  return entry.slice(0, entry.lastIndexOf(folder) + folder.length);
}

function noticeOf([name, folder]: string[]): string {
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))!;
  return `/*! Includes ${name}.\n\n${readFileSync(join(folder, licence), 'utf8')}\n*/`;
}

// The plugin carries the libraries that it needs, so that no user of the bridge installs a build tool.
const carried = [
  ...['fflate', 'mrmime', 'parse5', 'xmlbuilder', 'yaml'].map((name) => [name, folderOf(name)]),
  ['entities', folderOf('entities', join(folderOf('parse5'), 'package.json'))],
];

export default [
  library({
    entry: {
      index: 'src/index.ts',
      testing: 'src/testing/index.ts',
      'built-host': 'src/hosts/built-host.ts',
    },
  }),
  library({
    entry: { vite: 'src/vite/index.ts' },
    platform: 'node',
    target: 'node20',
    tsconfig: 'src/vite/tsconfig.json',
    footer: { js: carried.map(noticeOf).join('\n') },
    esbuildOptions(esbuild): void {
      // Its build for Node calls require, which an ES module lacks.
      esbuild.alias = { yaml: join(folderOf('yaml'), 'browser/index.js') };
    },
  }),
];
