import { build, type Plugin, type Rolldown } from 'vite';
import { vitrine } from '../../../packages/player-bridge/src/vite/index.ts';
import { sourceAliases } from '../../../tooling/source-aliases.ts';
import { exampleFolders } from './example-folders.ts';

/** What `vite build` in the example's folder makes for a player: its zip and, if it has settings, its form. */
async function packageExample(name: string, root: string): Promise<Rolldown.OutputAsset[]> {
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [vitrine({ name })],
    resolve: { alias: sourceAliases },
    build: { write: false, rolldownOptions: { checks: { bundlerTimings: false } } },
  })) as Rolldown.RolldownOutput;
  return output
    .filter((file) => file.type === 'asset')
    .filter(({ fileName }) => fileName.startsWith(`${name}.`));
}

/** Offers each example's package under `downloads/`. The dev server builds it for each request, so it is never stale. */
export function exampleZips(): Plugin {
  return {
    name: 'playground:zips',
    configureServer(server): void {
      server.middlewares.use('/downloads', (request, response, next) => {
        const wanted = request.url!.slice(1).split('?')[0];
        const [name] = wanted.split('.');
        const root = exampleFolders.get(name);
        if (!root) return next();
        packageExample(name, root).then((files) => {
          const file = files.find(({ fileName }) => fileName === wanted);
          if (!file) return next();
          response.setHeader(
            'content-type',
            wanted.endsWith('.zip') ? 'application/zip' : 'application/json',
          );
          response.end(file.source);
        }, next);
      });
    },
    async generateBundle(): Promise<void> {
      for (const [name, root] of exampleFolders) {
        for (const { fileName, source } of await packageExample(name, root)) {
          this.emitFile({ type: 'asset', fileName: `downloads/${fileName}`, source });
        }
      }
    },
  };
}
