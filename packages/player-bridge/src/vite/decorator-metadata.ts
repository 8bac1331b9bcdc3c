import type { ESTree, Plugin } from 'vite';
import type { Edit } from './edits';
import { importsOf, isValue, type Modules } from './exported-values';
import { nameOf, nodesOf, scriptFiles, type Node } from './syntax';

const METADATA_CALL = /\b_decorateMetadata\d*\("design:/g;

/** The type references in the signatures of a class's members, outer ones first. */
function signatureTypes({ body: members }: ESTree.ClassBody): ESTree.TSTypeReference[] {
  return members
    .flatMap((member): (Node | null | undefined)[] => {
      if (member.type === 'MethodDefinition') return [...member.value.params, member.value.returnType];
      return 'typeAnnotation' in member ? [member.typeAnnotation] : [];
    })
    .flatMap((signature) => (signature ? nodesOf(signature) : []))
    .filter((node) => node.type === 'TSTypeReference');
}

function pathOf(name: Node): string[] {
  return name.type === 'TSQualifiedName' ? [...pathOf(name.left), name.right.name] : [nameOf(name)!];
}

/**
 * `emitDecoratorMetadata` turns annotations into values. Vite compiles one file at a time, so it does that to an
 * imported interface too, and the import then fails. These edits make such types `any`, which gives `Object`,
 * as tsc does.
 */
export async function eraseImportedTypes(
  modules: Modules,
  file: string,
  program: ESTree.Program,
  classes: ESTree.ClassBody[],
): Promise<Edit[]> {
  const imports = importsOf(program);
  const answers = new Map<string, boolean>();
  const edits: Edit[] = [];
  for (const { typeName, start, end } of classes.flatMap(signatureTypes)) {
    const [local, member] = pathOf(typeName);
    const imported = imports.get(local);
    if (!imported || edits.some((edit) => edit.start <= start && end <= edit.end)) continue;
    const name = (imported.name === '*' && member) || imported.name;
    const key = `${local} ${name}`;
    if (!answers.has(key)) answers.set(key, await isValue(modules, file, { ...imported, name }));
    if (!answers.get(key)) edits.push({ start, end, text: 'any' });
  }
  return edits;
}

/**
 * Metadata names classes as their module loads, which throws for one that is defined later or imported in a circle.
 * Only a page with `Reflect.metadata` can keep it, so no other evaluates it.
 */
export function guardMetadata(): Plugin {
  return {
    name: 'vitrine:decorator-metadata',
    transform: {
      filter: { id: scriptFiles, code: '"design:' },
      handler: (code) => ({ code: code.replace(METADATA_CALL, 'Reflect.metadata && $&'), map: null }),
    },
  };
}
