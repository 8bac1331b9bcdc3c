import { toText } from '../directives/text';
import type { Compiler } from './compiler';
import { findExpressionEnd, interpolationSource } from './syntax';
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
  compiler.plan.inPlace?.rememberSource([text]);
  const add = (part: string): Text => {
    const node = document.createTextNode(part);
    text.before(node);
    return node;
  };
  let end = 0;
  for (let start; (start = findStart(end)) >= 0;) {
    if (start > end) add(data.slice(end, start));
    end = start + findExpressionEnd(data.slice(start), compiler.language.isExpression) + 2;
    const label = data.slice(start, end);
    const node = add('');
    addValueStep(compiler, node, label, interpolationSource(label, -2), updateText, true);
  }
  if (end < data.length) text.data = data.slice(end);
  else text.remove();
}
