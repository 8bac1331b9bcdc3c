import { packageTests } from '../../tooling/vitest-preset.ts';
import { decoratorCompilers } from './src/test-support/decorator-compilers.ts';

export default { ...packageTests('node'), plugins: [decoratorCompilers()] };
