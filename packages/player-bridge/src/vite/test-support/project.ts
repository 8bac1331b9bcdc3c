import { unzipSync } from 'fflate';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { build, createLogger, createServer, mergeConfig, type InlineConfig } from 'vite';
import { onTestFinished } from 'vitest';
import { sourceAliases } from '../../../../../tooling/source-aliases';
import { vitrine, type VitrineOptions } from '..';

export type Files = Record<string, string | Uint8Array>;

const basics = {
  'index.html': '<!doctype html><title>Test</title><body><script type="module" src="/src/main.ts"></script>',
  'tsconfig.json': '{ "compilerOptions": { "target": "ES2022" } }',
  // The plugin knows only the decorator's name. This one shows its options on the page.
  'src/framework.ts': `
    export const Widget = (options) => (target) => {
      target.options = options;
      if (typeof document === 'undefined') return;
      const styles = (options.styles ?? []).map((css) => '<style>' + css + '</style>');
      document.body.insertAdjacentHTML('beforeend', styles.join('') + (options.template ?? ''));
    };`,
};

export const widgetWith = (options: string) =>
  `import { Widget } from './framework';\n@Widget(${options}) export class Board {}\n`;

export const svg = (width: number, padding = 0) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="5"><!--${'x'.repeat(padding)}--></svg>`;

/** A Vite project in a temporary folder, which is removed after the test. */
export function createProject(files: Files, options?: VitrineOptions) {
  // The name needs escaping in a URL, in CSS and in HTML.
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "vitrine (é's) ")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const root = join(folder, 'project');
  const write = (added: Files, base = root) => {
    for (const [path, content] of Object.entries(added)) {
      mkdirSync(dirname(join(base, path)), { recursive: true });
      writeFileSync(join(base, path), content);
    }
  };
  write({ ...basics, ...files });

  const warnings: string[] = [];
  // Rolldown remarks on slow builds, which any build is on a busy machine.
  const warn = (message: string) => void (/_TIMINGS/.test(message) || warnings.push(message));
  const configure = (overrides: InlineConfig) =>
    mergeConfig(
      {
        root,
        configFile: false,
        logLevel: 'warn',
        customLogger: { ...createLogger('silent'), warn, warnOnce: warn },
        resolve: { alias: sourceAliases },
        plugins: [vitrine(options)],
      },
      overrides,
    );
  const read = (path: string) => readFileSync(join(root, path));
  const zipped = () => unzipSync(read('dist/widget.zip'));

  async function serve(overrides: InlineConfig = {}) {
    const server = await createServer(configure({ server: { host: '127.0.0.1', port: 0 }, ...overrides }));
    onTestFinished(() => server.close());
    return server;
  }

  return {
    root,
    warnings,
    write,
    read,
    zipped,
    serve,
    build: (overrides: InlineConfig = {}) => build(configure(overrides)),
    /** Runs src/main.ts in Node, the way vitest does. */
    async run() {
      const server = await serve({ server: { middlewareMode: true, ws: false, watch: null } });
      return server.ssrLoadModule('/src/main.ts');
    },
    /** Unpacks the zip away from the project and gives the path of its page. */
    unzip() {
      write(zipped(), join(folder, 'player'));
      return join(folder, 'player/index.html');
    },
  };
}
