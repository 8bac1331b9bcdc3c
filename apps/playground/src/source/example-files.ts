import type { Example } from '../catalog';

const sources = import.meta.glob<string>(
  [
    '../../examples/*/*.{ts,html,css}',
    '../../../../packages/tools/starters/*/src/*.{ts,html,css}',
    '!**/*.d.ts',
  ],
  {
    query: '?raw',
    import: 'default',
    eager: true,
  },
);

/** What every example has, and so says least about this one. */
const scaffolding = ['main.ts', 'index.html', 'page.css', 'vite.config.ts'];
const extensions = ['ts', 'html', 'css'];

/** The text of an example's files by name, in the order in which to read them. */
export function filesOf({ name, entry, starter }: Example): Map<string, string> {
  const folder = starter ? `../../../../packages/tools/starters/${starter}/src/` : `../../examples/${name}/`;
  const rank = (file: string): number =>
    file === entry
      ? -1
      : scaffolding.includes(file)
        ? extensions.length + scaffolding.indexOf(file)
        : extensions.indexOf(file.split('.').at(-1)!);
  const files = Object.keys(sources)
    .filter((path) => path.startsWith(folder))
    .map((path) => path.slice(folder.length))
    .sort((a, b) => rank(a) - rank(b));
  return new Map(files.map((file) => [file, sources[folder + file]]));
}
