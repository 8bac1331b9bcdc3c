import type { Plugin } from 'vite';
import { Refusal } from '../refusal';
import { originOf, PATHS } from '../simulate/protocol';
import { opensSimulator, serveSimulator } from '../simulate/server/serve-simulator';

export type SimulateOption = boolean | { origins?: readonly string[] };

function readOrigins(option: SimulateOption): string[] {
  if (option === true) return [];
  const { origins = [], ...others } = Object(option);
  const isObject = typeof option === 'object' && option && !Object.keys(others).length;
  if (!isObject || !Array.isArray(origins)) {
    throw new Refusal(
      'vitrine()',
      `simulate is ${JSON.stringify(option)}. Give true, false or { origins: [] }.`,
    );
  }
  return origins.map((given) => {
    const origin = originOf(given);
    if (origin && !origin.includes('*')) return origin;
    throw new Refusal(
      'vitrine()',
      `simulate.origins has ${JSON.stringify(given)}. Give whole origins, such as "https://example.com".`,
    );
  });
}

/** Opens the project's page inside the player simulator. */
export function simulateDevServer(option: SimulateOption, name?: string): Plugin[] {
  if (option === false) return [];
  const origins = readOrigins(option);
  const plugin: Plugin = {
    name: 'vitrine:simulate',
    // Vitest runs a dev server too, and its pages must stay as they are.
    apply: (_, { command, mode }) => command === 'serve' && mode !== 'test',
    async configureServer(server): Promise<void> {
      const { config, printUrls } = server;
      server.middlewares.use(serveSimulator(config, name, origins));
      const [label, path] = (await opensSimulator(config))
        ? ['Without the simulator', 'index.html']
        : ['In the simulator', PATHS.simulator];
      server.printUrls = () => {
        printUrls();
        const [address] = server.resolvedUrls!.local;
        if (address) config.logger.info(`  ➜  ${label}: ${address}${path}`);
      };
    },
    transformIndexHtml: (_, { server }) => [
      { tag: 'script', attrs: { src: server!.config.base + PATHS.probe }, injectTo: 'head-prepend' },
    ],
  };
  return [plugin];
}
