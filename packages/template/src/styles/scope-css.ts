import { GROUP, isDeclaration, printRules, type Rule } from './rules';
import { SCOPE_ROOT, unnest } from './selectors/nesting';
import { isComplete, parseSelectors, printSelector, type Selector } from './selectors/parse';
import { never } from './selectors/print-reading';
import { SelectorScoper, type Pending, type SelectorScope } from './selectors/selector-scoper';
import { endOfBrackets, withTokens } from './syntax';

/** Where a rule stands. */
interface Place {
  /** The style rule around it, or `scope` directly in `@scope`. */
  parents?: Selector[] | 'scope';
  /** The scoped selectors for declarations here. */
  selectors?: Pending[];
  /** Selectors that match nothing, and make a nested rule invalid if a rule around it is. */
  witnesses: Pending[];
  inScope: boolean;
}

type Output = (string | Pending)[];

/** They are about the whole page, and a shadow root ignores them. */
const PAGE_RULE = /^(?:page|view-transition|(?:-ms-)?viewport)$/;

const STRINGS = /* @__PURE__ */ withTokens(/\\[^]|STRING/g);

function printStyleRule(selectors: Pending[], declarations: string): string {
  const texts = selectors.map((selector) => selector());
  const usesContext = (text: string): boolean => text.startsWith(':host-context');
  if (!texts.some(usesContext)) return `${texts.join()}{${declarations}}`;
  // A browser without `:host-context()` drops the rule that has it.
  return `${texts.filter((text) => !usesContext(text)).join()}{${declarations}}${texts.join()}{${declarations}}`;
}

/** Confines rules to one widget. Nested rules are written out, since `&` would carry a parent's added specificity. */
class RuleScoper {
  private readonly scoper: SelectorScoper;

  constructor(
    scope: SelectorScope,
    private readonly warn: (message: string) => void,
  ) {
    this.scoper = new SelectorScoper(scope);
  }

  writeRules(rules: Rule[], place: Place, output: Output): Output {
    const { selectors } = place;
    let declarations = '';
    const flush = (): void => {
      const text = declarations;
      if (text && selectors) output.push(() => printStyleRule(selectors, text));
      declarations = '';
    };
    for (const rule of rules) {
      const { text, at, body } = rule;
      if (isDeclaration(rule)) {
        declarations += `${text};`;
        continue;
      }
      flush();
      if (at === undefined) this.writeStyleRule(rule, place, output);
      else if (body && at === 'scope') this.writeScope(rule, place, output);
      else if (body && GROUP.test(at)) {
        output.push(`${text}{`);
        this.writeRules(body, place, output).push('}');
      } else if (PAGE_RULE.test(at))
        this.warn(`@${at} is about the whole page, and is left out. Move it to a stylesheet of the page.`);
      else if (!Array.isArray(place.parents)) output.push(printRules([rule]));
    }
    flush();
    return output;
  }

  private parse(list: string, { parents }: Pick<Place, 'parents'>): Selector[] | undefined {
    const selectors = parents ? unnest(parseSelectors(list), parents) : parseSelectors(list);
    // In an unquoted `url()`, which no selector has, brackets and commas do not count as they do here.
    if (selectors.every(isComplete) && !/url\(/i.test(list.replace(STRINGS, ''))) return selectors;
    this.warn(
      `"${list.trim()}" is not a selector, so its rule is left out. For the host's children, write ":host > p".`,
    );
  }

  private writeStyleRule({ text, body }: Rule, place: Place, output: Output): void {
    const plain = !place.parents && body!.every(isDeclaration) && this.scoper.confinePlain(text);
    if (plain) {
      output.push(plain, '{', body!.length === 1 ? body![0].text : printRules(body!), '}');
      return;
    }
    const parents = this.parse(text, place);
    if (!parents) return;
    // `:is()` forgives an invalid parent, and nesting does not.
    const selectors = parents.some((each) => /:is\(/.test(printSelector(each))) ? [...place.witnesses] : [];
    for (const selector of parents) {
      const confined = this.scoper.confine(selector, place.inScope);
      if (!confined.length) {
        confined.push(() => never(selector));
        this.warn(
          `"${printSelector(selector)}" matches nothing in a widget, as in a shadow root. ` +
            'Conditions on the host go in :host(), one compound in each, as in ":host(.wide:hover)"; its siblings are out of reach.',
        );
      }
      selectors.push(...confined);
    }
    const witnesses = parents.map((parent) => () => never(parent));
    this.writeRules(
      body!,
      { ...place, parents, selectors, witnesses: place.witnesses.concat(witnesses) },
      output,
    );
  }

  private writeScope({ text, body }: Rule, place: Place, output: Output): void {
    const prelude = text.slice('@scope'.length).trim();
    const end = prelude[0] === '(' ? endOfBrackets(prelude, 0) : 0;
    const limit = /^\s*(?:to\s*\(([^]*)\))?$/i.exec(prelude.slice(end));
    // Without a root, the scope is the tree that the sheet is in.
    const roots = end ? this.parse(prelude.slice(1, end - 1), place) : parseSelectors(':host');
    const limits = limit?.[1] === undefined ? [] : this.parse(limit[1], { parents: 'scope' });
    if (!limit || !roots || !limits) return;
    const to = limits.length ? ` to (${this.scoper.confineBoundary(limits, true)})` : '';
    const selectors = this.scoper.confine([{ combinator: '', parts: [SCOPE_ROOT] }], true);
    output.push(`@scope (${this.scoper.confineBoundary(roots, place.inScope)})${to}{`);
    this.writeRules(body!, { ...place, parents: 'scope', selectors, inScope: true }, output).push('}');
  }
}

/** Gives the text of each of `sheets`, confined to one widget. */
export function scopeCss(sheets: Rule[][], scope: SelectorScope, warn: (message: string) => void): string[] {
  const scoper = new RuleScoper(scope, warn);
  return sheets
    .map((rules) => scoper.writeRules(rules, { witnesses: [], inScope: false }, []))
    .map((output) => output.map((piece) => (typeof piece === 'string' ? piece : piece())).join(''));
}
