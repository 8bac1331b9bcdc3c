// The position in the source that is being parsed. Parsing runs no user code, so one scanner serves all.

const MAX_LENGTH = 4096;
const MAX_DEPTH = 64;

const GAP = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const TOKEN =
  /0[box]\w+|(?:\d[\d_]*\.?|\.\d)[\d_]*(?:e[+-]?\d+)?|(?:[\w$]|[^\s -~])+|\.{3}|\?\.(?!\d)|=>|\+\+|--|[=!]==?|(?:\*\*?|&&?|\|\|?|\?\?|<<?|>>?>?|[-+/%^])=?|[^]|/iy;

let source = '';
let depth = 0;

/** Empty at the end of the source. */
export let token = '';
export let start = 0;

export function matchAt(position: number, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(source);
}

export function seek(position: number): void {
  start = position + matchAt(position, GAP)![0].length;
  token = matchAt(start, TOKEN)![0];
}

export function fail(cause = token ? `Unexpected "${token}"` : 'Unexpected end', fix = ''): never {
  throw Object.assign(new SyntaxError(`${cause} at position ${start}. ${fix}`.trim()), { position: start });
}

/** Runs `parse` over the whole of `text`. */
export function scan<T>(text: string, parse: () => T): T {
  source = text;
  depth = 0;
  start = MAX_LENGTH;
  if (text.length > MAX_LENGTH) fail(`More than ${MAX_LENGTH} characters`, 'Move the logic into a method.');
  seek(0);
  const result = parse();
  return token ? fail() : result;
}

export function nested<T>(parse: () => T): T {
  if (++depth > MAX_DEPTH) fail(`More than ${MAX_DEPTH} levels of nesting`, 'Move the logic into a method.');
  const result = parse();
  depth--;
  return result;
}

export function next(): string {
  const passed = token;
  seek(start + passed.length);
  return passed;
}

export function eat(expected: string): boolean {
  return token === expected && !!next();
}

export function expect(expected: string): void {
  if (!eat(expected)) fail(undefined, `Expected "${expected}".`);
}

export function name(): string {
  return /^[a-z_$\x80-\uffff]/i.test(token) ? next() : fail();
}

/** Parses items that commas separate, and the `closer` after them. */
export function list<T>(closer: string, parseItem: (index: number) => T): T[] {
  const items: T[] = [];
  while (token !== closer) {
    items.push(parseItem(items.length));
    if (!eat(',')) break;
  }
  if (closer) expect(closer);
  return items;
}
