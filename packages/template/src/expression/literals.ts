import { safeKey, type Dictionary } from './members';
import { eat, expect, fail, list, matchAt, name, next, seek, start, token } from './scanner';
import { requireShowable } from './shown';
import type { Evaluate, Frame } from './types';
import { spreadEntries, spreadItems } from './values';

type Parse = () => Evaluate;

const STRING = /(["'])((?:\\[^]|(?!\1)[^\\\n])*)\1/y;
const TEMPLATE_TEXT = /((?:\\[^]|\$(?!{)|[^`\\$])*)(`|\${)/y;
const REGEX = /\/((?:\\.|\[(?:\\.|[^\]\\\n])*]|[^/\\[\n])+)\/(\w*)/y;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u{([\da-fA-F]+)}|([^]))/g;

/** Turns what `build` throws into a syntax error at the current token. */
function attempt<T>(build: () => T): T {
  try {
    return build();
  } catch (error) {
    return fail((error as Error).message.replace(/\.$/, ''));
  }
}

function take(pattern: RegExp, position = start): RegExpExecArray {
  return matchAt(position, pattern) || fail(`Unclosed ${token}`);
}

function unescape(text: string): string {
  return attempt(() =>
    text.replace(ESCAPE, (_, byte, unit, point, character) => {
      if (/^[ux]/.test(character || '')) throw new Error('Invalid escape');
      if (!character) return String.fromCodePoint(parseInt(byte || unit || point, 16));
      return character === '\n' ? '' : '\0\b\f\n\r\t\v'['0bfnrtv'.indexOf(character)] || character;
    }),
  );
}

/** The name after a dot, or a name that is declared. */
export function staticKey(): string {
  attempt(() => safeKey(token));
  return name();
}

/** A number, string or regular expression, if one is next. */
export function parseSimpleLiteral(): Evaluate | undefined {
  if (/^\.?\d/.test(token)) {
    const number = +token.replace(/_/g, '');
    if (isNaN(number)) fail();
    next();
    return () => number;
  }
  if (!/^["'/]/.test(token)) return;
  const isRegex = token[0] === '/';
  const [whole, first, second] = take(isRegex ? REGEX : STRING);
  const text = isRegex || unescape(second);
  const read: Evaluate = isRegex ? () => new RegExp(first, second) : () => text;
  attempt(read as () => unknown);
  seek(start + whole.length);
  return read;
}

export function parseTemplateString(parse: Parse): Evaluate {
  const parts: Evaluate[] = [];
  for (;;) {
    const [whole, raw, closer] = take(TEMPLATE_TEXT, start + 1);
    const text = unescape(raw);
    parts.push(() => text);
    seek(start + 1 + whole.length);
    if (closer === '`')
      return (frame) =>
        parts.reduce((joined, part) => joined.concat(requireShowable(part(frame)) as string), '');
    parts.push(parse());
    if (token !== '}') expect('}');
  }
}

/** The items of an array or the arguments of a call, after the opening bracket. */
export function parseItems(closer: string, parse: Parse): (frame: Frame) => unknown[] {
  const items = list(closer, () => [eat('...'), parse()] as const);
  return (frame) => {
    const values: unknown[] = [];
    for (const [spread, read] of items) {
      for (const value of spread ? spreadItems(read(frame)) : [read(frame)]) values.push(value);
    }
    return values;
  };
}

/** The entries of an object, after the opening brace. */
export function parseObject(parse: Parse, resolve: (name: string) => Evaluate): Evaluate {
  const entries = list('}', (): [value: Evaluate, key?: Evaluate] => {
    if (eat('...')) return [parse()];
    let key = parseSimpleLiteral();
    if (!key && eat('[')) {
      key = parse();
      expect(']');
    } else if (!key) {
      const word = staticKey();
      key = () => word;
      if (token !== ':') return [resolve(word), key];
    }
    expect(':');
    return [parse(), key];
  });
  return (frame) => {
    const object: Dictionary = {};
    for (const [value, key] of entries) {
      if (key) object[safeKey(key(frame))] = value(frame);
      else Object.assign(object, spreadEntries(value(frame)));
    }
    return object;
  };
}
