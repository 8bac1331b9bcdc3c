/** A range of a file, in UTF-16 units. */
export interface Span {
  start: number;
  end: number;
}

/** Text that was cut and decoded from a file, and knows where each of its characters was written. */
export class SourceText {
  private constructor(
    readonly text: string,
    /** One longer than the text, so that its end has a place too. */
    private readonly starts: number[],
    private readonly ends: number[],
  ) {}

  /** `text` as it stands in its file, from `offset` on. */
  static at(text: string, offset = 0): SourceText {
    const starts = Array.from({ length: text.length + 1 }, (_, index) => offset + index);
    return new SourceText(text, starts, starts.slice(1));
  }

  /** `text` as a whole stands for `span`, as the character of an entity does. */
  static standingFor(text: string, { start, end }: Span): SourceText {
    const filled = (offset: number): number[] => new Array<number>(text.length).fill(offset);
    return new SourceText(text, [...filled(start), end], filled(end));
  }

  static join(parts: SourceText[]): SourceText {
    return new SourceText(
      parts.map(({ text }) => text).join(''),
      [...parts.flatMap(({ starts }) => starts.slice(0, -1)), parts.at(-1)!.starts.at(-1)!],
      parts.flatMap(({ ends }) => ends),
    );
  }

  span(from = 0, to = this.text.length): Span {
    const start = this.starts[from];
    return { start, end: to > from ? Math.max(start, this.ends[to - 1]) : start };
  }

  /** Whether `position` of the file is in this text, or at its end. */
  covers(position: number): boolean {
    return this.ends.some((end, index) => this.starts[index] <= position && position <= end);
  }

  slice(from: number, to = this.text.length): SourceText {
    return new SourceText(
      this.text.slice(from, to),
      this.starts.slice(from, to + 1),
      this.ends.slice(from, to),
    );
  }

  trim(): SourceText {
    const from = this.text.length - this.text.trimStart().length;
    return this.slice(from, from + this.text.trim().length);
  }

  /** Puts `text` in place of the characters from `from` to `to`. */
  splice(from: number, to: number, text: string): SourceText {
    const middle = SourceText.standingFor(text, this.span(from, to));
    return SourceText.join([this.slice(0, from), middle, this.slice(to)]);
  }

  /** As `String.replace` with a global pattern. What a match and its replacement share at their ends keeps its place. */
  replace(pattern: RegExp, replacer: (match: string) => string): SourceText {
    const parts: SourceText[] = [];
    let position = 0;
    for (const { 0: match, index } of this.text.matchAll(pattern)) {
      const text = replacer(match);
      if (text === match) continue;
      // At least one character is left to stand for what was replaced.
      const most = Math.min(match.length, text.length) - 1;
      let head = 0;
      let tail = 0;
      while (head < most && match[head] === text[head]) head++;
      while (head + tail < most && match.at(-1 - tail) === text.at(-1 - tail)) tail++;
      const [from, to] = [index + head, index + match.length - tail];
      parts.push(this.slice(position, from));
      parts.push(SourceText.standingFor(text.slice(head, text.length - tail), this.span(from, to)));
      position = to;
    }
    return parts.length ? SourceText.join([...parts, this.slice(position)]) : this;
  }
}
