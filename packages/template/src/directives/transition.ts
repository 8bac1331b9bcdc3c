import { native, parentOf } from '../native';
import { suggest } from '../suggest';
import { setTransition } from '../transitions/registry';
import { outliving, rowTransitions } from '../transitions/row-transitions';
import { Transition, type Stages } from '../transitions/transition';
import type { BindingContext } from './context';
import type { Directive } from './directive';

export const TRANSITION_STAGES = [
  'enter',
  'enter-start',
  'enter-end',
  'leave',
  'leave-start',
  'leave-end',
] as const;

const NAME = 'x:transition';

function check(argument: string, modifiers: string[], source: string): void {
  const stages: readonly string[] = TRANSITION_STAGES;
  if (argument && !stages.includes(argument))
    throw new Error(
      `There is no stage "${argument}". ${suggest(argument, [...stages]) || `Use ${stages.join(', ')}.`}`,
    );
  const unknown = modifiers.find((modifier) => argument || modifier !== 'appear');
  if (unknown) throw new Error(`There is no modifier "${unknown}" here. Write durations and effects in CSS.`);
  if (!argument && /[\s'"]/.test(source.trim()))
    throw new Error('The value names the classes, and is no expression. Write one word, such as fade.');
}

/** Vue's classes for the name, if there is one, and those that the stages list as in Alpine. */
function stagesOf(attributes: Attr[], direction: 'enter' | 'leave'): Stages {
  const valueOf = (pattern: RegExp): string | undefined =>
    attributes.find(({ name }) => pattern.test(name))?.value.trim();
  const name = valueOf(/^x:transition(\.|$)/);
  const classesOf = (stage: string, suffix: string): string[] => [
    ...(name === undefined ? [] : [`${name || 'x'}-${direction}-${suffix}`]),
    ...(valueOf(new RegExp(`:${direction}${stage}$`))?.match(/\S+/g) || []),
  ];
  return {
    during: classesOf('', 'active'),
    start: classesOf('-start', 'from'),
    end: classesOf('-end', 'to'),
  };
}

export const transition: Directive = ({ element: template, argument, modifiers, source }) => {
  check(argument, modifiers, source);
  const attributes = [...native(template).attributes].filter(({ name }) =>
    /^x:transition([:.]|$)/.test(name),
  );
  // The first of an element's attributes acts for all.
  if (attributes[0].name.split('.')[0] !== (argument ? `${NAME}:${argument}` : NAME)) return;
  const [entering, leaving] = [stagesOf(attributes, 'enter'), stagesOf(attributes, 'leave')];
  const appears = attributes.some(({ name }) => name === `${NAME}.appear`);
  const needsBlock = !appears && !native(template).hasAttribute('x:show');

  return {
    mount(element, context) {
      const { block } = context as BindingContext;
      const [root] = block.nodes;
      if (
        needsBlock &&
        !(block.region && (element === root || (root.nodeType === 11 && parentOf(element) === root)))
      )
        throw new Error('Nothing makes this element enter or leave. Put it beside x:if, x:for or x:show.');
      const own = new Transition(element, entering, leaving);
      block.view.rowEffects = rowTransitions;
      setTransition(element, own);
      if (appears) own.enter();
      return () => {
        if (!outliving.has(own)) own.finish();
        setTransition(element, undefined);
      };
    },
  };
};
