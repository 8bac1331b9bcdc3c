import { cssLanguage } from '@codemirror/lang-css';
import { htmlLanguage } from '@codemirror/lang-html';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import { classHighlighter, highlightCode } from '@lezer/highlight';

export interface SourceLine {
  /** Leading spaces, which a wrapped line hangs from. */
  indent: number;
  tokens: { text: string; classes: string }[];
}

export function highlight(fileName: string, source: string): SourceLine[] {
  const { parser } = fileName.endsWith('.ts')
    ? typescriptLanguage
    : fileName.endsWith('.css')
      ? cssLanguage
      : htmlLanguage;
  const code = source.replaceAll('\r\n', '\n').trimEnd();
  const lines = code.split('\n').map((text): SourceLine => ({ indent: text.search(/\S|$/), tokens: [] }));
  let index = 0;
  highlightCode(
    code,
    parser.parse(code),
    classHighlighter,
    (text, classes) => lines[index].tokens.push({ text, classes }),
    () => index++,
  );
  return lines;
}
