import { Region, type Rows } from '../blocks/region';
import type { Compiler } from '../compiler/compiler';
import { isSvgAt } from '../compiler/structure';
import { toText } from '../directives/text';
import { compile } from '../expression/compile';
import { KeyedList } from './keyed';
import { html, TemplateResult } from './template-result';

function itemsOf(value: unknown): unknown[] | undefined {
  if (value instanceof TemplateResult) return [value];
  if (value instanceof KeyedList) return value.items;
  if (typeof value === 'object' && value && Symbol.iterator in value && !(value instanceof Node)) {
    return [...(value as unknown[])];
  }
}

/** Makes `anchor` the place of a hole between tags, which shows text, a node, a template or a list of them. */
export function addContentHole(anchor: Comment, name: string, compiler: Compiler): void {
  const read = compile(name, { locals: compiler.locals });
  const svg = isSvgAt(anchor, compiler);
  const step = { node: anchor, label: name };
  compiler.plan.steps.push({
    ...step,
    start(copy, block) {
      let text: Text | undefined;
      let shown: ChildNode | undefined;

      const showSingle = (value: unknown): void => {
        const content = value instanceof Node || value === false ? '' : toText(value);
        if (content && (text ||= new Text()).data !== content) text.data = content;
        const node = value instanceof Node ? (value as ChildNode) : content ? text : undefined;
        if (node === shown) return;
        if (shown?.nextSibling === copy) shown.remove();
        if ((shown = node)) (copy as Comment).before(shown);
      };

      const chooseRows = (): Rows => {
        const value = read(block);
        const items = itemsOf(value);
        showSingle(items ? null : value);
        const results = (items || []).map((item) => (item instanceof TemplateResult ? item : html`${item}`));
        const plans = results.map((result) => result.planFor(block.view, svg));
        const keyed = value instanceof KeyedList;
        return {
          keys: keyed ? value.keys : results.map((_, index) => index),
          planAt: (index) => plans[index],
          columns: [results.map((result) => result.values)],
          keyed,
        };
      };
      new Region(step, copy, block, chooseRows).update();
    },
  });
}
