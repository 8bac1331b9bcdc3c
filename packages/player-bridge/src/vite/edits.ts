export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Applies edits that do not overlap. No line moves, so the file's source map stays as it is. */
export function applyEdits(code: string, edits: Edit[]): string {
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((result, { start, end, text }) => {
      const lineBreaks = code.slice(start, end).replace(/[^\n]/g, '');
      return result.slice(0, start) + text + lineBreaks + result.slice(end);
    }, code);
}
