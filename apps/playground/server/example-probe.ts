import type { Plugin } from 'vite';

/** Puts the simulator's probe in front of each example's script, so that no example has to know of it. */
export function exampleProbe(): Plugin {
  const probe = { tag: 'script', attrs: { type: 'module', src: '/src/player/probe.ts' } };
  return {
    name: 'playground:probe',
    transformIndexHtml: {
      order: 'pre',
      handler: (_, { path }) => (path.startsWith('/examples/') ? [{ ...probe, injectTo: 'head' }] : []),
    },
  };
}
