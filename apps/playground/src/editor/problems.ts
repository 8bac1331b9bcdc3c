import type { BindingError } from '@vitrine/template';
import type { Draft } from './presets';

export interface Problem {
  part: keyof Draft;
  message: string;
  /** The range of the part's text that is at fault. */
  from: number;
  to: number;
  line: number;
}

function problemAt(part: keyof Draft, text: string, from: number, to: number, message: string): Problem {
  return { part, message, from, to: Math.min(to, text.length), line: text.slice(0, from).split('\n').length };
}

/** Matches a binding as it may have been typed: a label has double quotes, and its entities are decoded. */
function patternOf(binding: string): RegExp {
  const source = binding
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/[<>&]/g, '(?:$&|&#?\\w+;)')
    .replace(/^([^\s="]+)="(.*)"$/s, `$1\\s*=\\s*["']?$2["']?`);
  return new RegExp(source, 'i');
}

export function templateProblem(template: string, error: unknown): Problem {
  const { binding, cause, message = String(error) } = Object(error) as Partial<BindingError>;
  // A comment may quote a binding, and is never one.
  const markup = template.replace(/<!--.*?-->/gs, (comment) => ' '.repeat(comment.length));
  const match = binding ? patternOf(binding).exec(markup) : null;
  if (!match) return problemAt('template', template, 0, 0, message);
  return problemAt(
    'template',
    template,
    match.index,
    match.index + match[0].length,
    cause instanceof Error ? cause.message : message,
  );
}

export function stateProblem(state: string, error: unknown): Problem {
  const { position, message } = error as Error & { position?: number };
  // The editor shows the source already, so the message need not quote it.
  const cause = message.replace(/^\[vitrine] "(?:\\.|[^"\\])*": /, '');
  if (position !== undefined) {
    const from = Math.max(0, Math.min(position, state.trimEnd().length - 1));
    return problemAt('state', state, from, from + 1, cause);
  }
  const name = /^"(\w+)"/.exec(cause)?.[1];
  const from = name ? state.search(new RegExp(`\\b${name}\\b(?!\\s*:)`)) : -1;
  return from < 0
    ? problemAt('state', state, 0, 1, cause)
    : problemAt('state', state, from, from + name!.length, cause);
}
