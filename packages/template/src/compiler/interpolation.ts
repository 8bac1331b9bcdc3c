import { toText } from '../directives/text';
import { attempt, type Compiler } from './compiler';
import { rememberSource } from './in-place';
import { findInterpolationEnd, interpolationSource } from './syntax';
import { addValueStep } from './values';

function updateText(node: Text, value: unknown): string {
  const text = toText(value);
  if (node.data !== text) node.data = text;
  return text;
}

/** Gives each `{{ }}` in `text` a node of its own. */
export function compileText(text: Text, compiler: Compiler): void {
  const { data } = text;
  const lastEnd = data.lastIndexOf('}}');
  const findStart = (from: number): number => {
    const start = data.indexOf('{{', from);
    return start + 2 > lastEnd ? -1 : start;
  };
  if (findStart(0) < 0) return;
  rememberSource([text], compiler.plan);
  const add = (part: string): Text => {
    const node = document.createTextNode(part);
    text.before(node);
    return node;
  };
  let end = 0;
  for (let start; (start = findStart(end)) >= 0;) {
    if (start > end) add(data.slice(end, start));
    end = start + findInterpolationEnd(data.slice(start)) + 2;
    const label = data.slice(start, end);
    const node = add('');
    attempt(compiler, node, label, () =>
      addValueStep(compiler, node, label, interpolationSource(label, -2), updateText, true),
    );
  }
  if (end < data.length) text.data = data.slice(end);
  else text.remove();
}
