import { quote } from '../syntax';
import { compoundIn } from './compound-argument';
import { isPseudoElement, parseSelectors, simple, type Compound, type Selector, type Simple } from './parse';

// Without shadow DOM, a widget moves its content into its `<slot>` elements and gives them these attributes.
const FILLED = 'data-filled-by';
const ORIGINAL_NAME = 'data-slot-name';
/** How often content can be passed on through a slot in another slot, and still be found. */
const FORWARDS = 3;

const isSlotted = ({ name }: Simple): boolean => name === '::slotted';

/** A slot's `name` is changed when it is filled, so tests of it are pointed at the original. */
export function withOriginalSlotName(compound: Compound): Compound {
  if (!compound.parts.some((part) => part.name === 'slot' || isSlotted(part))) return compound;
  const parts = compound.parts.map((part) =>
    isSlotted(part)
      ? part
      : parseSelectors(part.text.replace(/\[\s*name(?![\w-])/gi, `[${ORIGINAL_NAME}`))[0][0].parts[0],
  );
  return { ...compound, parts };
}

export function hasSlotted(selector: Selector): boolean {
  return selector.some(({ parts }) => parts.some(isSlotted));
}

/** Selectors for what `::slotted()` at the end of `selector` matches. There are none if it is not valid. */
export function throughSlots(selector: Selector, owner: string | undefined): Selector[] {
  const before = selector.slice(0, -1);
  const { combinator, parts } = withOriginalSlotName(selector[before.length]);
  const index = parts.findIndex(isSlotted);
  const tail = parts.slice(index + 1);
  const content = !hasSlotted(before) && compoundIn(parts[index].argument || '');
  if (!content || (tail.length && !isPseudoElement(tail[0]))) return [];

  const filled = simple(owner ? `[${FILLED}=${quote(owner)}]` : `[${FILLED}]`);
  const path = [...before, { combinator, parts: [...parts.slice(0, index), filled] }];
  const subject = { combinator: '>', parts: [...content, simple(':not', 'slot'), ...tail] };
  const selectors: Selector[] = [];
  for (let count = 0; count <= FORWARDS; count++) {
    selectors.push([...path, subject]);
    path.push({ combinator: '>', parts: [simple('slot'), simple(`[${FILLED}]`)] });
  }
  return selectors;
}
