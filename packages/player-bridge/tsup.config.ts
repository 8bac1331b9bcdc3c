import { readFileSync } from 'node:fs';
import { library } from '../../tooling/tsup-preset.ts';

// The plugin carries the few functions of fflate that it needs, so that no user of the bridge installs a build tool.
const fflateLicence = readFileSync(new URL('LICENSE', import.meta.resolve('fflate/package.json')), 'utf8');

export default [
  library({ entry: { index: 'src/index.ts', testing: 'src/testing/index.ts' } }),
  library({
    entry: { vite: 'src/vite/index.ts' },
    platform: 'node',
    target: 'node20',
    tsconfig: 'src/vite/tsconfig.json',
    footer: { js: `/*! Includes fflate.\n\n${fflateLicence}\n*/` },
  }),
];
