import { Decoration, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';

const matcher = new MatchDecorator({
  regexp: /{{.*?}}/g,
  decoration: Decoration.mark({ class: 'tok-keyword' }),
});

/** Colours `{{ }}`, which is plain text to an HTML parser. */
export const interpolations = ViewPlugin.define(
  (view) => ({
    marks: matcher.createDeco(view),
    update(update: ViewUpdate): void {
      this.marks = matcher.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);
