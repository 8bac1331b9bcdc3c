// Bundles the two scripts that the dev server gives to browsers. Each is one file at the top of dist/, with its own
// copy of all that it needs, so the simulator shares nothing with the project that it plays.
import { vitrine } from '@vitrine/player-bridge/vite';
import { join } from 'node:path';
import { build } from 'vite';

const entries = { 'simulator.js': 'page/app/main.ts', 'simulator-probe.js': 'probe/main.ts' };

for (const [fileName, entry] of Object.entries(entries)) {
  await build({
    root: import.meta.dirname,
    configFile: false,
    logLevel: 'warn',
    plugins: [vitrine({ package: false })],
    build: {
      outDir: join(import.meta.dirname, '../../dist'),
      emptyOutDir: false,
      // The probe is also in the bare page, which may be opened on a real player.
      ...(entry.startsWith('probe') && { target: 'chrome60' }),
      lib: { entry, formats: ['iife'], name: 'simulator', fileName: () => fileName },
      rolldownOptions: { checks: { bundlerTimings: false } },
    },
  });
}
