import { packageTests } from '../../tooling/vitest-preset.ts';
import { decoratorCompilers } from '../di/src/test-support/decorator-compilers.ts';

export default { ...packageTests('jsdom'), plugins: [decoratorCompilers()] };
