import type { Plugin } from 'esbuild';
import type { RequestListener } from 'node:http';

/** What a run's set-up file adds to every test page. */
export const adjustments = {
  plugins: [] as Plugin[],
  routes: {} as Record<string, RequestListener>,
  policy: (policy: string): string => policy,
};

export function adjustPages(changes: typeof adjustments): void {
  Object.assign(adjustments, changes);
}
