import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { sourceAliases } from './source-aliases.ts';
import { availableBrowser } from './test-kit/src/find-browser.js';

const browserTests = 'src/**/*.browser.test.ts';

/** A package's tests: `*.browser.test.ts` drive a real browser from Node, the others run in `environment`. */
export function packageTests(environment: 'node' | 'jsdom'): ViteUserConfig {
  return defineConfig({
    resolve: { alias: sourceAliases },
    test: {
      execArgv: ['--expose-gc'],
      testTimeout: 60_000,
      hookTimeout: 120_000,
      projects: [
        {
          extends: true,
          test: { name: environment, environment, include: ['src/**/*.test.ts'], exclude: [browserTests] },
        },
        {
          extends: true,
          test: {
            name: 'browser',
            environment: 'node',
            include: availableBrowser('Chromium') ? [browserTests] : [],
          },
        },
      ],
    },
  });
}
