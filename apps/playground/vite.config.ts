import { resolve } from 'node:path';
import { defineConfig } from 'vite';
import { vitrine } from '../../packages/player-bridge/src/vite/index.ts';
import { sourceAliases } from '../../tooling/source-aliases.ts';
import { exampleFolders } from './server/example-folders.ts';
import { exampleProbe } from './server/example-probe.ts';
import { exampleZips } from './server/example-zips.ts';

const pages = ['.', ...exampleFolders.values()].map((folder) =>
  resolve(import.meta.dirname, folder, 'index.html'),
);

export default defineConfig({
  base: './',
  appType: 'mpa',
  plugins: [vitrine({ package: false }), exampleProbe(), exampleZips()],
  resolve: { alias: sourceAliases },
  // Errors are named after their classes.
  build: {
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { input: pages, checks: { bundlerTimings: false }, output: { keepNames: true } },
  },
});
