import { relative } from 'node:path';
import { styleText } from 'node:util';
import type { Result } from './check-program';
import { isError, type Finding } from './finding';

const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u303f\u30fc\uff01-\uff60]/u;
/** How much of a long line is shown on each side of a mistake's start. */
const CONTEXT = 80;

/** How many columns of a terminal `text` takes. */
function widthOf(text: string): number {
  const characters = [...new Intl.Segmenter().segment(text)];
  return characters.reduce((width, { segment }) => width + (WIDE.test(segment) ? 2 : 1), 0);
}

/** Line and column count from 1, and the column in UTF-16 units, as in `tsc` and in editors. */
export function positionOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

type Paint = (style: Parameters<typeof styleText>[0], text: string) => string;

function frameOf({ file, span, severity }: Finding, paint: Paint): string {
  if (!file || !span) return '';
  const { line, column } = positionOf(file.text, span.start);
  const shown = (text: string): string => text.replaceAll('\t', '  ').replace(/\p{Cc}/gu, ' ');
  const lead = file.text.slice(span.start - Math.min(column - 1, CONTEXT), span.start);
  const before = shown(column - 1 > CONTEXT ? `…${lead}` : lead);
  const [rest] = file.text.slice(span.start).split(/[\r\n]/, 1);
  const after = rest.length > CONTEXT ? `${rest.slice(0, CONTEXT)}…` : rest;
  const marks = '~'.repeat(widthOf(shown(after.slice(0, span.end - span.start))) || 1);
  const gutter = `${line} | `;
  const margin = `${'| '.padStart(gutter.length)}${' '.repeat(widthOf(before))}`;
  const colour = severity === 'error' ? 'red' : 'yellow';
  return `\n\n${paint('dim', gutter)}${before}${shown(after)}\n${paint('dim', margin)}${paint(colour, marks)}`;
}

/** Its place, what is wrong, and the marked source. Paths count from `folder`. */
export function formatFinding(finding: Finding, folder: string, coloured = false): string {
  const paint: Paint = (style, text) => (coloured ? styleText(style, text) : text);
  const { file, span, severity, code, message } = finding;
  let place = '';
  if (file) {
    const { line, column } = positionOf(file.text, span?.start ?? 0);
    place = `${paint('cyan', `${relative(folder, file.fileName)}:${line}:${column}`)} - `;
  }
  const label = `${paint(severity === 'error' ? 'red' : 'yellow', severity)}${code ? ` TS${code}` : ''}`;
  return `${place}${label}: ${message}${frameOf(finding, paint)}`;
}

export function formatSummary({ findings, templates, unchecked }: Result): string {
  const count = (amount: number, noun: string): string =>
    `${amount || 'no'} ${noun}${amount === 1 ? '' : 's'}`;
  const errors = findings.filter(isError).length;
  const warnings = findings.length - errors;
  const found = `Found ${count(errors, 'error')}${warnings ? ` and ${count(warnings, 'warning')}` : ''}.`;
  const left = unchecked.length
    ? ` Known only at run time, and not checked: the template of ${unchecked.join(', ')}.`
    : '';
  return `${found} Checked ${count(templates.length, 'template')}.${left}`;
}
