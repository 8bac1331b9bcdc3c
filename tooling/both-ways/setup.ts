// Runs before each test file of a suite's second, compiled run.
import { adjustPages } from '../test-kit/src/adjustments.ts';
import { swapInEsbuild } from './swap.ts';
import { compileRoute, writeTemplate } from './write-template.ts';

Reflect.set(globalThis, 'writeCompiledTemplate', writeTemplate);

adjustPages({
  plugins: [swapInEsbuild()],
  routes: { '/compile': compileRoute() },
  // The twin gets its code as text. A real build under a strict policy is tested in the tools.
  policy: (policy) =>
    policy.replace('script-src', "script-src 'unsafe-eval'").replace(/require-trusted-types-for [^;]*/, ''),
});
