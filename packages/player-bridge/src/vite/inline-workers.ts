import type { ESTree, Plugin } from 'vite';
import { isLocal } from './asset-references';
import { isPageBuild } from './classic-script';
import { applyEdits, type Edit } from './edits';
import { nameOf, nodesOf, parse, stringOf, type Node } from './syntax';

const QUERIES: Record<string, string> = { Worker: 'worker', SharedWorker: 'sharedworker' };

/** The path in `new URL('./job.ts', import.meta.url)`. */
function bundledPath(node: Node): string | undefined {
  if (node.type !== 'NewExpression' || nameOf(node.callee) !== 'URL') return undefined;
  const [path, base] = node.arguments;
  const isFromModule = base?.type === 'MemberExpression' && base.object.type === 'MetaProperty';
  const url = isFromModule ? stringOf(path) : undefined;
  return url && isLocal(url) ? url.replace(/^(?![./])/, './') : undefined;
}

function workersOf(program: ESTree.Program): ESTree.NewExpression[] {
  return nodesOf(program)
    .filter((node) => node.type === 'NewExpression')
    .filter((node) => Object.hasOwn(QUERIES, nameOf(node.callee) ?? '') && node.arguments.length);
}

/** Puts each worker into the page's script, because a page from `file://` may not start one from a file. */
export function inlineWorkers(): Plugin {
  return {
    name: 'vitrine:inline-workers',
    apply: isPageBuild,
    enforce: 'pre',
    config: () => ({ worker: { format: 'iife', plugins: () => [withinWorkers()] } }),
    resolveId: {
      filter: { id: /\?(shared)?worker$/ },
      handler(id, importer) {
        return this.resolve(`${id}&inline`, importer);
      },
    },
    transform: {
      filter: { id: /^[^\0?]+(\.[cm]?[jt]sx?$|\?html-proxy.*\.js$)/, code: /new\s+(Shared)?Worker\b/ },
      handler(code, file) {
        const program = parse(this, code, file);
        const imports: string[] = [];
        const edits = (program ? workersOf(program) : []).flatMap(
          ({ callee, arguments: [script, options], end }): Edit[] => {
            const path = bundledPath(script);
            if (!path) {
              if (!isLocal(stringOf(script) ?? '')) return [];
              this.warn(
                `[vitrine] ${file}: a page from file:// may not start the worker ${stringOf(script)}. ` +
                  "Keep its file with the sources, and write new Worker(new URL('./job.ts', import.meta.url)).",
              );
              return [];
            }
            const name = `__vitrineWorker${imports.length}`;
            const specifier = `${path.split('?')[0]}?${QUERIES[nameOf(callee)!]}&inline`;
            imports.push(`import ${name} from ${JSON.stringify(specifier)};`);
            return [{ start: callee.start, end: options ? options.start : end - 1, text: `${name}(` }];
          },
        );
        return edits.length ? { code: `${applyEdits(code, edits)}\n${imports.join('\n')}`, map: null } : null;
      },
    },
  };
}

/** A worker that starts from a blob has no folder that a file could be relative to, so it carries its files. */
function withinWorkers(): Plugin {
  return {
    name: 'vitrine:within-workers',
    // Vite ignores what a worker's plugin returns from `config`. This object is the worker's own copy.
    configResolved(config) {
      const { client } = config.environments;
      const build = { ...client.build, assetsInlineLimit: Infinity };
      Object.assign(config, { environments: { ...config.environments, client: { ...client, build } } });
    },
  };
}
