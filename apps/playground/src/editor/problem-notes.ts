import { forEachDiagnostic, setDiagnosticsEffect } from '@codemirror/lint';
import { StateField, type Range } from '@codemirror/state';
import { Decoration, EditorView, WidgetType, type DecorationSet } from '@codemirror/view';

class Note extends WidgetType {
  constructor(private readonly message: string) {
    super();
  }

  override eq(other: Note): boolean {
    return other.message === this.message;
  }

  toDOM(): HTMLElement {
    return Object.assign(document.createElement('div'), {
      className: 'problem-note',
      textContent: this.message,
    });
  }
}

/** Writes each diagnostic under its line, so that reading it takes no mouse. */
export const problemNotes = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(notes, { effects, changes, state }) {
    if (!effects.some((effect) => effect.is(setDiagnosticsEffect))) return notes.map(changes);
    const fresh: Range<Decoration>[] = [];
    forEachDiagnostic(state, ({ message }, _, to) => {
      const note = Decoration.widget({ widget: new Note(message), block: true, side: 1 });
      fresh.push(note.range(state.doc.lineAt(to).to));
    });
    return Decoration.set(fresh, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});
