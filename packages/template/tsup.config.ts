import { library } from '../../tooling/tsup-preset.ts';

// Built apart, so that the main entry stays one file and shares nothing with what only the tools read.
export default [library(), library({ entry: { language: 'src/language/index.ts' } })];
