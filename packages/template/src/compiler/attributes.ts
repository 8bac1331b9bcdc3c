import { BindingContext } from '../directives/context';
import type { DirectiveAttribute, DirectiveBehavior, Expression, Handler } from '../directives/directive';
import { findDirective, refuseModifiers } from '../directives/registry';
import { undoOutput } from '../directives/undo-output';
import { compile, compileHandler } from '../expression/compile';
import { decodeCase } from '../markup';
import { native } from '../native';
import { attempt, labelOf, type Compiler } from './compiler';
import { isSourceAttribute } from './in-place';
import { splitDirective } from './syntax';
import { addValueStep } from './values';

function createBehavior(
  element: Element,
  name: string,
  source: string,
  { locals }: Compiler,
): DirectiveBehavior | void {
  const { name: directive, argument, modifiers } = splitDirective(name);
  if (element.localName === 'script' && !/json/.test(element.getAttribute('type')!)) {
    throw new Error('Data must not become code. Take the directive off the <script>.');
  }
  const attribute: DirectiveAttribute = {
    element,
    argument,
    modifiers,
    source,
    expression: (text = source) => compile(text, { locals }) as unknown as Expression,
    handler: (text = source) => compileHandler(text, locals) as unknown as Handler,
  };
  return findDirective(directive, element)(attribute);
}

/** Compiles the directives of `element`, and lets `compileContent` add its steps before theirs. */
export function compileAttributes(
  element: Element,
  compiler: Compiler,
  compileContent: (owned: boolean) => void,
): void {
  const { inPlace } = compiler.plan;
  const own = native(element);
  const attributes = [...own.attributes].filter(
    ({ name }) => name.startsWith('x:') && !isSourceAttribute(name),
  );
  if (inPlace && attributes.length) attempt(compiler, element, 'x:source-own', () => undoOutput(element));
  for (const { name, value } of own.attributes) {
    // A data attribute may hold a template of some other library.
    if (!compiler.interpolate || /^(x:|data-)/.test(name) || !/{{.*}}/.test(value)) continue;
    const error = new SyntaxError(`{{ }} works only in text. Write x:attr:${name}.`);
    compiler.plan.mistakes.push({ node: element, label: labelOf(element, name), error });
  }
  const directives: [label: string, source: string, behavior: DirectiveBehavior][] = [];
  for (const { name, value } of attributes) {
    const label = labelOf(element, name);
    const behavior = attempt(compiler, element, label, () =>
      createBehavior(element, decodeCase(name), value, compiler),
    );
    attempt(compiler, element, label, () => refuseModifiers(splitDirective(name)));
    if (!behavior || (behavior.ownsContent && own.hasAttribute('x:isolate'))) continue;
    inPlace?.sources.push({ node: element, tag: own.localName, name, value });
    // A model listens first, so that a handler of the same event sees the new value.
    directives[name.startsWith('x:model') ? 'unshift' : 'push']([label, value, behavior]);
  }

  compileContent(directives.some(([, , behavior]) => behavior.ownsContent));

  for (const [label, source, { mount, update, repeatable }] of directives) {
    if (mount) {
      compiler.plan.steps.push({
        node: element,
        label,
        start: (copy, block) => new BindingContext(copy as Element, block, label).mount(mount),
      });
    }
    if (update)
      attempt(compiler, element, label, () =>
        addValueStep(compiler, element, label, source, update, repeatable),
      );
  }
  if (!inPlace) for (const { name } of attributes) if (name !== 'x:isolate') own.removeAttribute(name);
}
