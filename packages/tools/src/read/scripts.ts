// The run time's own parser decides what is valid. It builds closures, so the tree of valid code comes from acorn.
import { validate, type Grammar } from '@vitrine/template/language';
import { Parser, type ArrowFunctionExpression, type Options, type Pattern, type Statement } from 'acorn';
import type { SourceText } from './source-text';
import { report, type Expression, type Reading, type Script } from './tree';

/** Stands for the name that an author has yet to type. */
export const MISSING = '__missing';

const options: Options = { ecmaVersion: 2022, allowReserved: true, checkPrivateFields: false };

/** In a template `class`, `default` and the other words of statements are names like any other. */
const TemplateParser = Parser.extend(
  (Base) =>
    class extends Base {
      keywords = /^(this|new|typeof|void|in|instanceof|true|false|null)$/;
    },
);

type ParseError = Error & { position?: number };

function errorIn(text: string, grammar: Grammar, { loops }: Reading): ParseError | undefined {
  try {
    validate(text, grammar, loops);
  } catch (error) {
    return error as ParseError;
  }
}

function fixFor(text: string, position: number): string {
  if (!text.trim()) return 'Write an expression.';
  const unlessText = /^[\p{L}\d\s%.,#-]+$/u.test(text) ? ', or put it in quotes if it is text' : '';
  if (position >= text.length) return `Finish the expression${unlessText}.`;
  if (/^(!|as\s)/.test(text.slice(position))) return "A template's expressions have no type syntax.";
  if (/^\s*(if|for|while|const|let|var|return|function|await|delete)\b/.test(text))
    return 'A template has only expressions: move this into a method.';
  return `Correct the expression${unlessText}.`;
}

function reportError(source: SourceText, { message, position }: ParseError, reading: Reading): void {
  if (position === undefined) return report(reading, source.trim().span(), message);
  const { text } = source;
  const [cause, fix] = message.split(/ at position \d+\. ?/);
  const [token] = /^([\p{L}\p{N}_$]+|[^\s\p{L}\p{N}]?)/u.exec(text.slice(position))!;
  const end = text.trimEnd().length;
  const span = token
    ? source.span(position, position + token.length)
    : source.span(Math.max(end - 1, 0), end);
  report(reading, span, `${cause}. ${fix || fixFor(text, position)}`);
}

/** Puts `MISSING` in place of the blanks at `position`. */
function fillGap(source: SourceText, position: number): SourceText {
  return source.splice(source.text.slice(0, position).trimEnd().length, position, MISSING);
}

function read<Tree>(
  written: SourceText,
  grammar: Grammar,
  reading: Reading,
  parse: (text: string) => Tree,
): Script<Tree> | undefined {
  const error = errorIn(written.text, grammar, reading);
  let source = written;
  if (error) {
    reportError(written, error, reading);
    if (error.position === undefined || error.position > written.text.length) return;
    source = fillGap(written, error.position);
    if (errorIn(source.text, grammar, reading)) return;
  }
  try {
    return { source, tree: parse(source.text), incomplete: !!error };
  } catch (refusal) {
    // The run time accepts a little that JavaScript does not, such as two parameters of one name.
    if (!(refusal instanceof SyntaxError)) throw refusal;
  }
}

export function readExpression(
  source: SourceText,
  reading: Reading,
  grammar: 'expression' | 'target' = 'expression',
): Expression | undefined {
  return read(source, grammar, reading, (text) => TemplateParser.parseExpressionAt(text, 0, options));
}

export function readHandler(source: SourceText, reading: Reading): Script<Statement[]> | undefined {
  return read(source, 'handler', reading, (text) => TemplateParser.parse(text, options).body as Statement[]);
}

export function readVariables(source: SourceText, reading: Reading): Script<Pattern[]> | undefined {
  const error = errorIn(source.text, 'parameters', reading);
  if (error) return void reportError(source, error, reading);
  const { length } = source.text;
  const arrow = source.text.startsWith('(')
    ? source.splice(length, length, '=>0')
    : source.splice(length, length, ')=>0').splice(0, 0, '(');
  const parse = (text: string): Pattern[] =>
    (TemplateParser.parseExpressionAt(text, 0, options) as ArrowFunctionExpression).params;
  return read(arrow, 'expression', reading, parse);
}
