import type { Node } from 'acorn';
import type { Span } from '../../read/source-text';
import type { Problem, Severity } from '../../read/tree';
import type { TypeRule } from '../rules/type-rules';

/** What a piece of the translation means, besides where it came from. */
export interface Meaning {
  /** It is one word of the template, so that positions inside it correspond. */
  word?: boolean;
  /** It is a name that stands alone, among these local names. */
  locals?: string[];
  /** It is the value of `{ name }`, which cannot be renamed without its key. */
  shorthand?: string;
  /** It is a member that may be absent from some variants of a union, because the template tests for it. */
  tested?: boolean;
  /** It stands under a condition, which may know more about it than TypeScript can tell. */
  guarded?: boolean;
  /** It reads this node, whose translation depends on its type. */
  read?: Node;
  /** It is the result of a call, which is never unwrapped. */
  raw?: boolean;
  rule?: TypeRule;
  /** What to add to TypeScript's message if it is no match for the type that is due. */
  fix?: string;
}

/** A range of the translation, and the `span` of the template that it stands for. */
export interface Segment extends Span, Meaning {
  span: Span;
  /** Part of an unfinished expression, which is only there for an editor to complete. */
  incomplete: boolean;
}

/** The TypeScript that one template is translated into. */
export class Code {
  text = '';
  /** Inner ones come before those around them. */
  readonly segments: Segment[] = [];
  /** What was found without types. */
  readonly problems: Problem[] = [];
  private copying = false;
  private incomplete = false;

  write(text: string): void {
    this.text += text;
  }

  mapped(span: Span, meaning: Meaning, write: () => void): void {
    const start = this.text.length;
    write();
    if (!this.copying)
      this.segments.push({ ...meaning, start, end: this.text.length, span, incomplete: this.incomplete });
  }

  word(text: string, span: Span, meaning?: Meaning): void {
    this.mapped(span, { ...meaning, word: true }, () => this.write(text));
  }

  report(span: Span, message: string, severity: Severity = 'error'): void {
    if (!this.copying && !this.incomplete) this.problems.push({ span, severity, message });
  }

  /** Writes something for a second time, only to narrow types. Nothing in it is reported or found. */
  copy(write: () => void): void {
    const { copying } = this;
    this.copying = true;
    write();
    this.copying = copying;
  }

  script({ incomplete }: { incomplete: boolean }, write: () => void): void {
    const before = this.incomplete;
    this.incomplete = incomplete;
    write();
    this.incomplete = before;
  }

  /** Bindings run in no order, so each is a case: what one assigns narrows no other, and no flow grows long. */
  bindings(write: () => void): void {
    this.write('switch (__any) {\n');
    write();
    this.write('}\n');
  }

  binding(write: () => void): void {
    this.write('case __any: { ');
    write();
    this.write(' } return;\n');
  }
}
