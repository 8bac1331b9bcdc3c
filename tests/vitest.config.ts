import { defineConfig } from 'vitest/config';

const distribution = 'distribution/*.test.ts';

// No source aliases: these tests see the packages as they are built.
export default defineConfig({
  test: {
    testTimeout: 180_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
    projects: [
      { extends: true, test: { name: 'built', exclude: [distribution, '**/node_modules/**'] } },
      {
        extends: true,
        test: { name: 'packed', include: [distribution], globalSetup: 'distribution/global-setup.ts' },
      },
    ],
  },
});
