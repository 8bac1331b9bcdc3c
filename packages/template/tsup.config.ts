import { library } from '../../tooling/tsup-preset.ts';

export default [
  // Splitting gives both entries one cache of plans and one registry of styles, in CommonJS too.
  library({ entry: { index: 'src/index.ts', internal: 'src/internal/index.ts' }, splitting: true }),
  // Built apart, so that it shares nothing with what runs in a page.
  library({ entry: { language: 'src/language/index.ts' } }),
];
