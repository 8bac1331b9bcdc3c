import { START_TAG } from './markup';
import type { SourceText, Span } from './source-text';

const HTML_COMMENT = /<!--\s*vitrine-ignore\b[^]*?-->/g;
export const SCRIPT_COMMENT = /\/\/\s*vitrine-ignore\b.*|\/\*\s*vitrine-ignore\b[^]*?\*\//g;

/** For each comment: the line that it shares with other text, or else the next one. */
export function findSilenced(source: SourceText, comment = HTML_COMMENT): Span[] {
  const { text } = source;
  const endOfLine = (position: number): number => (text.indexOf('\n', position) + 1 || text.length + 1) - 1;
  return [...text.matchAll(comment)].map(({ 0: written, index }) => {
    const after = index + written.length;
    const lineStart = text.lastIndexOf('\n', index) + 1;
    const hasTextBefore = !!text.slice(lineStart, index).trim();
    const start = hasTextBefore ? lineStart : text.length - text.slice(after).trimStart().length;
    let end = endOfLine(Math.max(start, after));
    // No comment can stand inside a tag, so a tag that starts on the line counts with all of its lines.
    if (comment === HTML_COMMENT) {
      for (const tag of text.slice(start).matchAll(START_TAG)) {
        if (start + tag.index > end) break;
        end = Math.max(end, start + tag.index + tag[0].length);
      }
    }
    return source.span(start, end);
  });
}
