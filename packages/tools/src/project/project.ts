import type * as TS from 'typescript';
import { readTemplate } from '../read/read-template';
import type { Tag, Template } from '../read/tree';
import { findCalls, findWidgets, ownFiles, type Widget } from './find-widgets';
import type { TypeScript } from './load-typescript';
import { decoratedWith, eventName } from './members';
import { SelectorIndex } from './selectors';
import { textOf, type Compilation } from './written-values';

/** Whether the children of a widget's element are content for its slots, which the parent binds. */
function takesContent({ template, members }: Widget): boolean {
  if (!template) return members.byName.has('render');
  return 'source' in template && /<slot/i.test(template.source.text);
}

/** The widgets of one TypeScript program, and what their templates can know of each other. */
export class Project implements Compilation {
  readonly checker: TS.TypeChecker;
  readonly widgets: Widget[];
  /** The names given to `registerDirective`. One that is computed is undefined. */
  readonly customDirectives: (string | undefined)[];
  /** The names of all widgets' events, any of which may bubble up to an element. */
  readonly events: Set<string>;
  private readonly selectors: SelectorIndex;
  private readonly templates = new Map<Widget, Template>();

  constructor(
    readonly ts: TypeScript,
    readonly program: TS.Program,
  ) {
    this.checker = program.getTypeChecker();
    this.widgets = findWidgets(this);
    this.selectors = new SelectorIndex(this.widgets);
    this.customDirectives = findCalls(this, 'registerDirective').map((call) =>
      textOf(this, call.arguments[0]),
    );
    const emitters = this.widgets.flatMap(({ members }) => decoratedWith(members, 'xevent'));
    this.events = new Set(emitters.map((emitter) => eventName(this, emitter)));
  }

  /** The widget that `tag` starts in the template of `parent`, or `unsure` if that is not one known widget. */
  widgetAt(tag: Tag, parent: Widget): Widget | 'unsure' | undefined {
    const all = this.selectors.find(tag);
    // Two programs in one project may use one selector.
    const beside = all.filter(
      ({ widget }) => widget.declaration.getSourceFile() === parent.declaration.getSourceFile(),
    );
    const [match, ...others] = beside.length ? beside : all;
    return match && (match.certain && !others.length ? match.widget : 'unsure');
  }

  templateOf(widget: Widget): Template | undefined {
    const { template, interpolate } = widget;
    if (!template || !('source' in template)) return;
    if (!this.templates.has(widget)) {
      const ownsContent = (tag: Tag): boolean =>
        this.selectors.find(tag).some((match) => !takesContent(match.widget));
      this.templates.set(widget, readTemplate(template.source, { interpolate, ownsContent }));
    }
    return this.templates.get(widget);
  }

  /** Whether any of the project's own scripts has text that matches. */
  mentions(pattern: RegExp): boolean {
    return ownFiles(this).some(({ text }) => pattern.test(text));
  }

  /** The HTML files that templates come from, or would. */
  get templateFiles(): string[] {
    return this.widgets.flatMap(({ template }) =>
      template?.kind === 'file'
        ? [template.file.fileName]
        : template?.kind === 'missing'
          ? [template.fileName]
          : [],
    );
  }
}
