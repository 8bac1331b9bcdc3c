import { dirname, resolve } from 'node:path';
import type { ESTree, Plugin } from 'vite';
import { isLocal } from './asset-references';
import { applyEdits, type Edit } from './edits';
import { isFile } from './read-text';
import { callsOf, nameOf, parse, scriptFiles, stringOf, writtenValue, type Node } from './syntax';
import { styleQuery, templateQuery } from './widget-files';

/** Imports the file that `url` names and gives the import's name, or nothing if it has to be fetched at run time. */
type Inline = (url: Node, option: 'templateUrl' | 'styleUrls') => string | undefined;

// At run time, because `styles` may be a string, a list, or come from a spread.
const appendStyles =
  '((options, ...files) => Object.assign(options, { styles: [].concat(options.styles || [], files) }))';

/** Turns a widget's `templateUrl` and `styleUrls` into imports. */
export function widgetSources(packaging: boolean): Plugin {
  return {
    name: 'vitrine:widget-sources',
    enforce: 'pre',
    transform: {
      filter: { id: scriptFiles, code: /templateUrl|styleUrls/ },
      handler(code, file) {
        const program = parse(this, code, file);
        if (!program) return;
        const imports: string[] = [];

        const inline: Inline = (node, option) => {
          const url = stringOf(writtenValue(program, node));
          const subject = `[vitrine] ${file}: ${option} ${code.slice(node.start, node.end)}`;
          if (url === undefined || !isLocal(url) || url.startsWith('/')) {
            if (packaging && this.environment.mode === 'build') {
              this.warn(
                `${subject} cannot be inlined, and fetching it fails on a player that is offline. ` +
                  'Write a path relative to this file, as a plain string.',
              );
            }
            return undefined;
          }
          const [path] = url.split(/[?#]/);
          const target = resolve(dirname(file), path);
          if (!isFile(target)) {
            this.error(`${subject} leads to ${target}, which is no file. Write it relative to this file.`);
          }
          const name = `__vitrineFile${imports.length}`;
          const query = option === 'templateUrl' ? templateQuery : styleQuery;
          imports.push(`import ${name} from ${JSON.stringify(`./${path}${query}`)};`);
          return name;
        };

        const edits = optionObjects(program).flatMap((options) => [
          ...inlineTemplate(options, inline),
          ...inlineStyles(options, inline, program, code),
        ]);
        return imports.length
          ? { code: `${applyEdits(code, edits)}\n${imports.join('\n')}`, map: null }
          : null;
      },
    },
  };
}

function optionObjects(program: ESTree.Program): ESTree.ObjectExpression[] {
  const values = callsOf(program, ['Widget', 'registerWidget'])
    .flatMap((call) => call.arguments)
    .map((argument) => writtenValue(program, argument));
  return [...new Set(values)].filter((value) => value.type === 'ObjectExpression');
}

function propertyOf(options: ESTree.ObjectExpression, name: string): (Node & { value: Node }) | undefined {
  return options.properties
    .filter((property) => property.type === 'Property')
    .find(({ key, computed }) => !computed && nameOf(key) === name);
}

function inlineTemplate(options: ESTree.ObjectExpression, inline: Inline): Edit[] {
  const property = propertyOf(options, 'templateUrl');
  if (!property || propertyOf(options, 'template')) return [];
  const name = inline(property.value, 'templateUrl');
  return name ? [{ start: property.start, end: property.end, text: `template: ${name}` }] : [];
}

function inlineStyles(
  options: ESTree.ObjectExpression,
  inline: Inline,
  program: ESTree.Program,
  code: string,
): Edit[] {
  const property = propertyOf(options, 'styleUrls');
  if (!property) return [];
  const list = writtenValue(program, property.value);
  const urls = list.type === 'ArrayExpression' ? list.elements.filter((url) => url !== null) : [list];
  const names = urls.map((url) => inline(url, 'styleUrls'));
  if (!names.some(Boolean)) return [];

  const fetched = urls.filter((_, index) => !names[index]).map(({ start, end }) => code.slice(start, end));
  const remaining = fetched.length ? `[${fetched.join(', ')}]` : 'undefined';
  return [
    { start: options.start, end: options.start + 1, text: `${appendStyles}({` },
    { start: property.start, end: property.end, text: `styleUrls: ${remaining}` },
    { start: options.end - 1, end: options.end, text: `}, ${names.filter(Boolean).join(', ')})` },
  ];
}
