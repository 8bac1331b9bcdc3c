import { toText } from '../directives/text';
import { compile } from '../expression/compile';
import { attempt, type Compiler } from './compiler';
import { rememberSource } from './in-place';
import { addValueStep } from './values';

function updateText(node: Text, value: unknown): void {
  node.data = toText(value);
}

/** A formatter wraps text at any space, even one inside a string. */
function sourceOf(text: string, end: number): string {
  return text.slice(2, end).replace(/\s*\n\s*/g, ' ');
}

/** The first `}}` that ends a whole expression, as an object or a string may hold one too; else the first. */
function findEnd(text: string): number {
  const first = text.indexOf('}}');
  for (let end = first; end >= 0; end = text.indexOf('}}', end + 1)) {
    try {
      compile(sourceOf(text, end), {});
      return end;
    } catch {
      // Not the end yet.
    }
  }
  return first;
}

/** Gives each `{{ }}` in `text` a node of its own. */
export function compileText(text: Text, compiler: Compiler): void {
  const pattern = /{{[^]*}}/;
  if (compiler.inPlace && pattern.test(text.data)) rememberSource([text]);
  for (let start; (start = text.data.search(pattern)) >= 0;) {
    const node = start ? text.splitText(start) : text;
    const length = findEnd(node.data) + 2;
    text = length < node.length ? node.splitText(length) : node;
    const label = node.data;
    node.data = '';
    attempt(compiler, node, label, () =>
      addValueStep(compiler, node, label, sourceOf(label, -2), updateText, true),
    );
  }
}
