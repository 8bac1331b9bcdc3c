import { isComplete, parseSelectors, printSelector, simple, type Selector } from './parse';
import { markPlain, plainTest } from './plain';
import { formsOf, markSubject, never, printInside, type Form, type PrintOptions } from './print-reading';
import { readingsOf, type Reading } from './readings';
import { hasSlotted, throughSlots } from './slotted';
import { add, ballast, greater, specificityOf, type Specificity } from './specificity';

export interface SelectorScope {
  /** The attribute that the host bears. There is none in a shadow root. */
  hostAttribute?: string;
  /** In `component` mode, the attribute that the widget's own elements bear. */
  contentAttribute?: string;
  /** The widget's own selector, which stands for the host as `:host` does. */
  hostSelector?: string;
  mirror(ancestors: string[]): string;
}

/** A selector that can be printed once all the rules have been seen. */
export type Pending = () => string;

type Subject = 'host' | 'content' | 'slotted';

const NONE: Specificity = [0, 0, 0];

/**
 * Scopes the selectors of one widget's sheets. Scoping adds specificity, and to some selectors more than to others.
 * So that it never changes which rule wins, all rules that can meet on an element are made to gain the same.
 */
export class SelectorScoper {
  /** How many classes the rules for each kind of element gain. It is the least that will do. */
  private readonly gain: Record<Subject, number>;
  private readonly options: PrintOptions;
  private readonly contentSelectors: string[] = [];
  private readonly isPlain: (list: string) => boolean;
  private strongestContent?: Specificity;

  constructor(private readonly scope: SelectorScope) {
    const { hostAttribute, contentAttribute, hostSelector, mirror } = scope;
    this.gain = { host: 0, content: contentAttribute ? 2 : hostAttribute ? 1 : 0, slotted: 0 };
    const own = parseSelectors(hostSelector || '').filter(isComplete);
    this.options = {
      attribute: hostAttribute,
      own: own.map((selector) => selector[selector.length - 1].parts),
      inScope: false,
      mirror,
    };
    this.isPlain = plainTest(this.options.own);
  }

  /** The selectors that take the place of `selector`. There are none if it can match nothing in a widget. */
  confine(selector: Selector, inScope: boolean): Pending[] {
    const options = inScope ? { ...this.options, inScope } : this.options;
    const pending: Pending[] = [];
    for (const reading of readingsOf(selector, options)) {
      if (options.attribute && hasSlotted(reading.inside))
        pending.push(...this.slotted(reading, selector, options));
      else if (!reading.inside.length)
        pending.push(...this.weigh(formsOf(reading, options), selector, 'host'));
      else {
        this.contentSelectors.push(printSelector(selector));
        const inside = markSubject(reading.inside, this.scope.contentAttribute);
        const text = printInside(inside, options);
        if (!reading.host) pending.push(() => this.prefix() + text);
        else pending.push(...this.weigh(formsOf({ ...reading, inside }, options), selector, 'content'));
      }
    }
    return pending;
  }

  /** A short cut for a whole list of selectors, if they are plain. */
  confinePlain(list: string): string | Pending | undefined {
    const { hostAttribute, contentAttribute } = this.scope;
    if (!this.isPlain(list)) return;
    this.contentSelectors.push(list);
    const marked = contentAttribute ? markPlain(list, `[${contentAttribute}]`) : list;
    return hostAttribute ? this.prefixAll(marked) : () => this.prefixAll(marked);
  }

  /** Confines the roots or limits of `@scope`, whose specificity does not count. */
  confineBoundary(selectors: Selector[], inScope: boolean): string {
    const options = { ...this.options, inScope };
    const texts: string[] = [];
    for (const selector of selectors) {
      const count = texts.length;
      for (const reading of readingsOf(selector, options))
        texts.push(...formsOf(reading, options).map((form) => form('')));
      if (texts.length === count) texts.push(never(selector));
    }
    // Not every browser knows `:host-context()`, and `:is()` forgives that.
    return texts.map((text) => (text.startsWith(':host-context') ? simple(':is', text).text : text)).join();
  }

  /** What goes before a selector that is about the inside alone. */
  private prefix(): string {
    const { hostAttribute } = this.scope;
    if (hostAttribute) return `[${hostAttribute}] `;
    return this.gain.content ? `${':host'.repeat(this.gain.content)} ` : '';
  }

  private prefixAll(list: string): string {
    const prefix = this.prefix();
    return prefix + (list.includes(',') ? list.replace(/,/g, `,${prefix}`) : list);
  }

  private weigh(
    forms: Form[],
    original: Selector,
    subject: Subject,
    extra = (): Specificity => NONE,
  ): Pending[] {
    // On a page, what `body` sets overrules what it inherits from `:root`. On the host, it at least ties.
    const isBody = subject === 'host' && original[original.length - 1].parts[0].name === 'body';
    const written = add(specificityOf(original), isBody ? [0, 1, -1] : NONE);
    return forms.map((form) => {
      const actual = specificityOf(parseSelectors(form(''))[0]);
      // Outside a shadow root, the rules of several widgets meet on content, so its gain is the same for all.
      if (subject !== 'content' || !this.scope.hostAttribute)
        this.gain[subject] = Math.max(this.gain[subject], actual[1] - written[1]);
      return () => form(ballast(actual, add(add(written, extra()), [0, this.gain[subject], 0])));
    });
  }

  /** In a shadow root no other rule of the sheet reaches slotted content. Here they do, so they are outweighed. */
  private slotted(reading: Reading, original: Selector, options: PrintOptions): Pending[] {
    const pending: Pending[] = [];
    throughSlots(reading.inside, this.scope.hostSelector).forEach((inside, forwards) => {
      const extra = (): Specificity => {
        this.strongestContent ||= parseSelectors(this.contentSelectors.join())
          .map(specificityOf)
          .reduce(greater, NONE);
        return [this.strongestContent[0], this.strongestContent[1] + 1, forwards];
      };
      pending.push(...this.weigh(formsOf({ ...reading, inside }, options), original, 'slotted', extra));
    });
    return pending;
  }
}
