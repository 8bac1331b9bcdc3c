import { decode, withTokens } from '../syntax';

/** What a value holds outside its functions. */
export type Role = 'animation' | 'animation-name' | 'counter-style' | undefined;

export interface Renaming {
  keyframes: Set<string>;
  counterStyles: Set<string>;
  suffix: string;
  /** Told of each `var()`, with the role of what it gives. Returns whether to prefer the property's renamed twin. */
  onVariable(name: string, role: Role): boolean;
}

interface Call {
  name: string;
  commas: number;
  hasTwin?: boolean;
}

const TOKEN = /* @__PURE__ */ withTokens(/STRING|BARE_URL|!\s*\w+|[+-]?\.?\d[\w.%]*|NAME\(?|[(),]/gi);
export const RESERVED = /^(?:none|initial|inherit|unset|revert|revert-layer|default)$/i;

/** In the shorthand, a word is the name only if the longhand that has it as a keyword is already given. */
const LONGHANDS = [
  /^(?:linear|ease(?:-in)?(?:-out)?|step-(?:start|end)|(?:linear|steps|cubic-bezier)\()$/i,
  /^(?:infinite|\+?[\d.]+)$/i,
  /^(?:normal|reverse|alternate(?:-reverse)?)$/i,
  /^(?:none|forwards|backwards|both)$/i,
  /^(?:running|paused)$/i,
  /^(?:auto|[+-]?[\d.]+m?s)$/i,
];

export function withSuffix(token: string, suffix: string): string {
  return /^["']/.test(token) ? token.slice(0, -1) + suffix + token[0] : token + suffix;
}

/** Adds the suffix to each word of `value` that is used as the name of the sheet's own keyframes or counter style. */
export function renameInValue(value: string, outerRole: Role, renaming: Renaming): string {
  const { keyframes, counterStyles, suffix, onVariable } = renaming;
  const calls: Call[] = [];
  const given = new Set<RegExp>();
  const currentRole = (): Role => {
    const call = calls.filter(({ name }) => name !== 'var(').pop();
    if (!call) return outerRole;
    return call.commas === ['', 'counter(', 'counters('].indexOf(call.name) ? 'counter-style' : undefined;
  };

  return value.replace(TOKEN, (token) => {
    const call = calls[calls.length - 1];
    if (token === ')') return calls.pop()?.hasTwin ? '))' : token;
    if (token === ',') {
      if (call) call.commas++;
      if (!call || (call.name === 'var(' && call.commas > 1)) given.clear();
      return token;
    }
    const role = currentRole();
    if (call?.name === 'var(' && !call.commas) {
      call.hasTwin = onVariable(decode(token), role);
      return call.hasTwin ? `${token}${suffix},var(${token}` : token;
    }
    const longhand = role === 'animation' && LONGHANDS.find((each) => !given.has(each) && each.test(token));
    if (longhand) given.add(longhand);
    if (token.endsWith('(')) calls.push({ name: token.toLowerCase(), commas: 0 });
    if (!role || longhand || RESERVED.test(token) || /^[+-]?\.?\d/.test(token)) return token;
    const isOwn =
      role === 'counter-style'
        ? !/^["']|^(?:in|out)side$/i.test(token) && counterStyles.has(decode(token))
        : keyframes.has(decode(token));
    return isOwn ? withSuffix(token, suffix) : token;
  });
}
