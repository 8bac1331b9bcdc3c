import { nextTick, Widget, WidgetBase, XConBootstrap, xcomputed, xinject, xproperty } from '@vitrine/widget';
import { restore, store } from '../../../../packages/tools/src/simulate/page/stored';
import './code-editor';
import type { CodeEditor } from './code-editor';
import { presets, type Draft } from './presets';
import previewStyles from './preview.css?inline';
import type { Problem } from './problems';
import { Workbench } from './workbench';

const TYPING_MS = 200;

function restoreDraft(): Draft {
  const { template, state } = Object(restore('sessionStorage', 'vitrine-playground.draft')) as Record<
    string,
    unknown
  >;
  return typeof template === 'string' && typeof state === 'string' ? { template, state } : presets.Order;
}

@Widget({
  selector: 'editor-page',
  templateUrl: './editor-page.html',
  styleUrls: ['./editor-page.css'],
  providers: [Workbench],
})
export class EditorPage extends WidgetBase {
  @xinject(Workbench) workbench!: Workbench;
  @xproperty() draft = restoreDraft();

  readonly presets = presets;
  private readonly sheet = Object.assign(document.createElement('div'), { className: 'sheet' });
  private pending: number | undefined;

  @xcomputed() get snapshot(): string {
    try {
      return JSON.stringify(this.workbench.state ?? {}, null, 1).replace(/\n */g, ' ');
    } catch (error) {
      return `It cannot be shown as JSON. ${error}`;
    }
  }

  problemsIn(part: keyof Draft): Problem[] {
    return this.workbench.problems.filter((problem) => problem.part === part);
  }

  onWidgetRendered(host: HTMLElement): void {
    // In a shadow root, the template's own <style> cannot reach the playground.
    const shadow = host.querySelector('.preview')!.attachShadow({ mode: 'open' });
    shadow.append(Object.assign(document.createElement('style'), { textContent: previewStyles }), this.sheet);
    // A form or a link in the template must not take the editor away.
    shadow.addEventListener('submit', (event) => event.preventDefault(), true);
    shadow.addEventListener(
      'click',
      (event) => (event.target as Element).closest('a') && event.preventDefault(),
      true,
    );
    this.run();
  }

  onWidgetDestroy(): void {
    clearTimeout(this.pending);
    store('sessionStorage', 'vitrine-playground.draft', this.draft);
  }

  edit(part: keyof Draft, text: string): void {
    this.draft = { ...this.draft, [part]: text };
    clearTimeout(this.pending);
    this.pending = window.setTimeout(() => this.run(), TYPING_MS);
  }

  async open(draft: Draft): Promise<void> {
    this.draft = draft;
    this.workbench.forgetState();
    // The editors need the new text before its problems.
    await nextTick();
    this.run();
  }

  reveal(problem: Problem): void {
    const element = this.xctx.container.querySelector<HTMLElement>(`.${problem.part} code-editor`)!;
    XConBootstrap.getWidgetInstance<CodeEditor>(element)?.reveal(problem);
  }

  private run(): void {
    clearTimeout(this.pending);
    this.workbench.run(this.sheet, this.draft);
    // Only now, so that a draft which hangs the page is not there again after a reload.
    store('sessionStorage', 'vitrine-playground.draft', this.draft);
  }
}
