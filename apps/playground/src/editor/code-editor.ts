import { html } from '@codemirror/lang-html';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { LanguageSupport, syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorView } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { onCleanup, Prop, watch, watchEffect, Widget, xevent, type EventEmitter } from '@vitrine/widget';
import { basicSetup } from 'codemirror';
import { interpolations } from './interpolations';
import { problemNotes } from './problem-notes';
import type { Problem } from './problems';

const objectLiteral = new LanguageSupport(javascriptLanguage.configure({ top: 'SingleExpression' }));

/** CodeMirror as a widget. Tab is left alone, so that it moves the focus on. */
@Widget({ selector: 'code-editor', template: '', styleUrls: ['./code-editor.css'] })
export class CodeEditor {
  @Prop() label = '';
  @Prop() language: 'html' | 'object' = 'html';
  @Prop() text = '';
  @Prop() problems: readonly Problem[] = [];
  @xevent() edited!: EventEmitter<string>;
  private view!: EditorView;

  onWidgetRendered(parent: HTMLElement): void {
    const view = (this.view = new EditorView({
      parent,
      doc: this.text,
      extensions: [
        basicSetup,
        this.language === 'html' ? [html(), interpolations] : objectLiteral,
        syntaxHighlighting(classHighlighter),
        problemNotes,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': this.label, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (docChanged && String(state.doc) !== this.text) this.edited.emit(String(state.doc));
        }),
      ],
    }));
    onCleanup(() => view.destroy());

    watchEffect(() => {
      const { doc } = view.state;
      if (this.text !== String(doc))
        view.dispatch({ changes: { from: 0, to: doc.length, insert: this.text } });
    });
    watch(
      () => this.problems,
      (problems) => this.mark(problems),
      { immediate: true },
    );
  }

  reveal({ from, to }: Problem): void {
    const { length } = this.view.state.doc;
    const selection = { anchor: Math.min(from, length), head: Math.min(to, length) };
    this.view.dispatch({ selection, scrollIntoView: true });
    this.view.focus();
  }

  private mark(problems: readonly Problem[]): void {
    const { state } = this.view;
    const diagnostics = problems
      .filter(({ to }) => to <= state.doc.length)
      .map(({ from, to, message }) => ({ from, to, message, severity: 'error' as const }));
    this.view.dispatch(setDiagnostics(state, diagnostics));
  }
}
