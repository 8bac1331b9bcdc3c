import type { Plugin, Rolldown } from 'vite';
import { cssReferences, isRemote, markupReferences, type Reference } from './asset-references';
import { isPageBuild } from './classic-script';
import { packageFiles } from './package-files';
import { nodesOf, parse, stringOf, type Node } from './syntax';

/** Warns about the images, fonts, scripts and stylesheets that the package would load from a server. */
export function networkWarnings(filesOf = packageFiles): Plugin {
  return {
    name: 'vitrine:network-warnings',
    apply: isPageBuild,
    enforce: 'post',
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        for (const [path, content] of filesOf(bundle, this.environment.config)) {
          const urls = referencesOf(this, path, content).map(({ url }) => url);
          for (const url of new Set(urls.filter(isRemote))) {
            this.warn(
              `[vitrine] ${path}: ${url} needs the network, so it is missing on a player that is offline. ` +
                'Copy it into the project and give its relative path.',
            );
          }
        }
      },
    },
  };
}

function referencesOf(context: Rolldown.PluginContext, path: string, content: Buffer): Reference[] {
  if (path.endsWith('.css')) return cssReferences(content.toString());
  if (/\.(html?|svg)$/.test(path)) return markupReferences(content.toString());
  const program = path.endsWith('.js') && parse(context, content.toString(), path);
  // Templates and styles end up as strings of the script, whether they were files or written inline.
  const strings = program ? nodesOf(program).map(textOf) : [];
  return strings
    .filter((text) => text.includes('//'))
    .flatMap((text) => [...markupReferences(text), ...cssReferences(text)]);
}

/** The text that `node` gives, with an ellipsis for each part that is computed. */
function textOf(node: Node): string {
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked).join('…');
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return textOf(node.left) + textOf(node.right);
  return stringOf(node) ?? '…';
}
