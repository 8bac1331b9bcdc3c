import { library } from '../../tooling/tsup-preset.ts';

export default [
  // Splitting gives the entries one registry, in CommonJS too.
  library({
    entry: { index: 'src/index.ts', compiled: 'src/compiled/index.ts', testing: 'src/testing/index.ts' },
    splitting: true,
  }),
  library({
    entry: { vitrine: 'src/global/index.ts' },
    format: ['iife'],
    globalName: 'Vitrine',
    platform: 'browser',
    noExternal: [/./],
    minify: true,
    dts: false,
  }),
];
