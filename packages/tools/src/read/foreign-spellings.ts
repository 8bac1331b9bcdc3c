import { directiveTable } from '@vitrine/template/language';

const WITHOUT_COUNTERPART: Record<string, string> = {
  data: "Keep the state in the widget's fields.",
  scope: "Keep the state in the widget's fields.",
  init: 'Move the code into onWidgetInit.',
  effect: 'Call watchEffect in onWidgetInit.',
  slot: 'Write slot="name".',
  pre: 'Write x:isolate.',
  ignore: 'Write x:isolate.',
  once: 'Take it off.',
};

function binding(name: string): string {
  if (/^(class|style|key|ref)$/.test(name)) return `x:${name}`;
  return name ? `x:attr:${name}` : 'x:attr';
}

/** The fix for `bind:href`, `on:click.stop` or `text`, as they follow `v-` and `x-`. */
function fixForPrefixed(rest: string): string | undefined {
  const [name] = rest.split(/[:.]/);
  if (name === 'bind') return `Write ${binding(rest.slice('bind:'.length))}.`;
  if (Object.hasOwn(directiveTable, name)) return `Write x:${rest}.`;
  return Object.hasOwn(WITHOUT_COUNTERPART, name) ? WITHOUT_COUNTERPART[name] : undefined;
}

const SPELLINGS: [pattern: RegExp, owner: string, fix: (rest: string) => string | undefined][] = [
  [/^:(.+)/, "Vue's and Alpine's", (name) => `Write ${binding(name)}.`],
  [/^@(.+)/, "Vue's and Alpine's", (event) => `Write x:on:${event}.`],
  [/^v-(.+)/, "Vue's", fixForPrefixed],
  [/^x-(.+)/, "Alpine's", fixForPrefixed],
  [/^\*ng(If|For)$/, "Angular's", (name) => `Write x:${name.toLowerCase()}.`],
  [/^\[\((ngModel)\)]$/, "Angular's", () => 'Write x:model.'],
  [/^\((.+)\)$/, "Angular's", (event) => `Write x:on:${event}.`],
  [/^\[(\w+)]$/, "Angular's", (name) => `Write ${binding(name)}.`],
  [/^\.(\w+)$/, "the html tag's", (name) => `Write x:prop:${name}.`],
  [/^\?(\w+)$/, "the html tag's", (name) => `Write x:attr:${name}.`],
];

/** What to say about an attribute in another framework's spelling, which the run time would ignore. */
export function describeForeignSpelling(attribute: string): string | undefined {
  for (const [pattern, owner, fixFor] of SPELLINGS) {
    const rest = pattern.exec(attribute)?.[1];
    const fix = rest && fixFor(rest);
    if (fix) return `"${attribute}" is ${owner} spelling, and does nothing here. ${fix}`;
  }
}
