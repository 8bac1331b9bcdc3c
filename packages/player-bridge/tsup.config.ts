import { library } from '../../tooling/tsup-preset.ts';

export default [
  library({ entry: { index: 'src/index.ts', testing: 'src/testing/index.ts' } }),
  library({ entry: { vite: 'src/vite/index.ts' }, platform: 'node', target: 'node20' }),
];
