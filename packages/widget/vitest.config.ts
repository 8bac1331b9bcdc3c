import { decoratorCompilers } from '../../tooling/test-kit/src/decorator-compilers.ts';
import { packageTests } from '../../tooling/vitest-preset.ts';

// These test types, bundles, or the scoper, which is one function both ways.
const except = ['src/{types,packaging}.test.ts', 'src/global/**', '**/style-oracle*'];

export default { ...packageTests('jsdom', { except }), plugins: [decoratorCompilers()] };
