// How a template's text is cut into parts. The run time and the tools both cut with these, so they need no DOM.

const LOOP = /^([^]+?)\s+(?:in|of)\s+([^]+)$/;
const WORDS = /[^\s!-#%-/:-@[-^`{-~]+/g;

/** The parts of `x:name:argument.modifier`. */
export function splitDirective(attribute: string): { name: string; argument: string; modifiers: string[] } {
  const [, name, argument = '', modifiers] = /^x:([^:.]*)(?::([^.]*))?(.*)/.exec(attribute)!;
  return { name, argument, modifiers: modifiers.split('.').slice(1) };
}

/** The two sides of `item in items`, without blanks around them. */
export function splitLoop(source: string): { variables: string; list: string } {
  const [, variables, list] = source.trim().match(LOOP) || [];
  if (!list) throw new SyntaxError('This is not a loop. Write "item in items" or "(item, index) in items".');
  return { variables, list };
}

/** Whether the `condition` of an `x:if` mentions a variable of the `loop` beside it, and so filters rows. */
export function mentionsLoopVariable(condition: string, loop: string | null | undefined): boolean {
  const variables: string[] = loop?.match(LOOP)?.[1].match(WORDS) || [];
  return !!condition.match(WORDS)?.some((word) => variables.includes(word));
}

/** The expression in `text`, from its opening `{{` to `end`. A formatter wraps at any space, even in a string. */
export function interpolationSource(text: string, end: number): string {
  return text.slice(2, end).replace(/\s*\n\s*/g, ' ');
}

/** The first `}}` that ends a whole expression, as an object or a string may hold one too; else the first. */
export function findExpressionEnd(text: string, isExpression: (source: string) => boolean): number {
  const first = text.indexOf('}}');
  for (let end = first; end >= 0; end = text.indexOf('}}', end + 1))
    if (isExpression(interpolationSource(text, end))) return end;
  return first;
}

/** Such attributes keep what binding in place needs to know the next time. */
export function isSourceAttribute(name: string): boolean {
  return name.startsWith('x:source-');
}
