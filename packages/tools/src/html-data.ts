import { directiveTable, type DirectiveForm } from '@vitrine/template/language';

/** An attribute in the custom data format of VS Code's HTML language service, which other editors use too. */
interface AttributeData {
  name: string;
  description: { kind: 'markdown'; value: string };
  /** `v` marks an attribute without a value. */
  valueSet?: 'v';
}

/** Arguments that are the author's to choose, but so usual that they are worth completing. */
const USUAL_ARGUMENTS: Record<string, string[]> = {
  attr: 'alt aria-label checked datetime disabled href id placeholder src title value'.split(' '),
  on: 'animationend blur change click ended error focus input keydown keyup load pointerdown pointerup submit'.split(
    ' ',
  ),
  style: 'background-color color height opacity transform width'.split(' '),
};

function describe(name: string, { summary, modifiers = {}, value }: DirectiveForm): AttributeData {
  const list = Object.entries(modifiers).map(([modifier, effect]) => `- \`.${modifier}\`: ${effect}`);
  const description = { kind: 'markdown', value: [summary, list.join('\n')].join('\n\n').trim() } as const;
  return { name, description, valueSet: value === 'none' ? 'v' : undefined };
}

/** The built-in directives, for an editor to complete and explain. */
export function htmlData(): { version: 1.1; globalAttributes: AttributeData[] } {
  const globalAttributes = Object.entries(directiveTable).flatMap(([name, { bare, fixed = {}, free }]) => [
    ...(bare ? [describe(`x:${name}`, bare)] : []),
    ...Object.entries(fixed).map(([argument, form]) => describe(`x:${name}:${argument}`, form)),
    ...(free
      ? (USUAL_ARGUMENTS[name] ?? [free.example]).map((argument) => describe(`x:${name}:${argument}`, free))
      : []),
  ]);
  return { version: 1.1, globalAttributes };
}
