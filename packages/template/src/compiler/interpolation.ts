import { toText } from '../directives/text';
import { attempt, type Compiler } from './compiler';
import { rememberSource } from './in-place';
import { findInterpolationEnd, interpolationSource } from './syntax';
import { addValueStep } from './values';

function updateText(node: Text, value: unknown): void {
  node.data = toText(value);
}

/** Gives each `{{ }}` in `text` a node of its own. */
export function compileText(text: Text, compiler: Compiler): void {
  const pattern = /{{[^]*}}/;
  if (compiler.inPlace && pattern.test(text.data)) rememberSource([text]);
  for (let start; (start = text.data.search(pattern)) >= 0;) {
    const node = start ? text.splitText(start) : text;
    const length = findInterpolationEnd(node.data) + 2;
    text = length < node.length ? node.splitText(length) : node;
    const label = node.data;
    node.data = '';
    attempt(compiler, node, label, () =>
      addValueStep(compiler, node, label, interpolationSource(label, -2), updateText, true),
    );
  }
}
