import { onCleanup } from '@vitrine/reactivity';
import { native } from '../native';

/** On an element whose content has been moved into slots. With `FILLED`, it finds that content in cached HTML. */
export const SLOTTED = 'data-slotted';
// Scoped styles find slots by these two: `::slotted()` by the first, and `slot[name]` by the second.
const FILLED = 'data-filled-by';
const ORIGINAL_NAME = 'data-slot-name';
const MARKER = 'slot:';

/** Fences each child that has a `slot` with comments, since all that is left of a hidden `x:if` is a comment. */
export function markNamedContent(host: Element): void {
  for (const element of [...native(host).children]) {
    const child = native(element);
    const name = child.getAttribute('slot');
    if (!name || child.previousSibling?.nodeValue === MARKER + name) continue;
    child.before(document.createComment(MARKER + name));
    child.after(document.createComment(MARKER));
  }
}

/** An empty comment or text is not blank: it belongs to a block or a binding, which may show something later. */
function isBlank(node: Node): unknown {
  const { nodeType, nodeValue } = native(node);
  return nodeValue && (nodeType === 8 || !nodeValue.trim());
}

function moveChildren(from: Node, to: Node): void {
  for (const child of [...native(from).childNodes]) native(to).appendChild(child);
}

/** Does for a widget without shadow DOM what the browser does for one with it. */
export class SlotContent {
  /** For each name, the slot that shows its content, or the hidden element that keeps it meanwhile. */
  private readonly holders = new Map<string, HTMLElement>();

  constructor(
    private readonly host: HTMLElement,
    private readonly selector: string,
  ) {
    const hostAround = (node: Element): Element | null => {
      let outer: Element | null = node;
      while (outer && native(outer).getAttribute(SLOTTED) !== selector) outer = native(outer).parentElement;
      return outer;
    };
    const sources = native(host).hasAttribute(SLOTTED)
      ? [...native(host).querySelectorAll(`[${FILLED}]`)].filter(
          (slot) => slot.getAttribute(FILLED) === selector && hostAround(slot) === host,
        )
      : [host];
    let fenced = '';
    for (const source of sources) {
      for (const node of [...native(source).childNodes]) {
        const comment = node.nodeType === 8 ? node.nodeValue! : '';
        if (comment.startsWith(MARKER) && comment !== MARKER) fenced = comment.slice(MARKER.length);
        const name = fenced || native(node as Element).getAttribute?.('slot') || '';
        (this.holders.get(name) || this.hide(name)).append(node);
        if (comment === MARKER) fenced = '';
      }
    }
    const unnamed = this.holders.get('');
    if (unnamed && [...unnamed.childNodes].every(isBlank)) this.holders.delete('');
    native(host).setAttribute(SLOTTED, selector);
  }

  /** Moves the content for `slot` into it, in place of its fallback, until the running scope ends. */
  fill(slot: HTMLElement): void {
    const name = slot.getAttribute('name') || '';
    const previous = this.holders.get(name);
    if (slot.hasAttribute('name')) slot.setAttribute(ORIGINAL_NAME, name);
    // Renamed, so that it does not also act as a slot of a shadow root further out.
    slot.setAttribute('name', `${this.selector} ${name}`);
    if (!previous) return;
    moveChildren(slot, document.createDocumentFragment());
    this.hold(name, slot);
    if (previous.hidden) previous.remove();
    onCleanup(() => {
      if (this.holders.get(name) === slot) native(this.host).append(this.hide(name));
    });
  }

  /** Keeps content that no slot shows in the page, as the browser does, so that widgets in it live on. */
  park(): void {
    this.holders.forEach((holder) => holder.parentNode || native(this.host).append(holder));
  }

  /** If another script has put new content in place of the template and the old content, that one counts now. */
  forgetLostContent(): void {
    const isKept = (holder: Element): boolean =>
      holder.hasAttribute(FILLED) && native(this.host).contains(holder);
    if ([...this.holders.values()].some(isKept)) return;
    this.holders.clear();
    native(this.host).removeAttribute(SLOTTED);
  }

  /** Gives the content back to the element. */
  restore(): void {
    this.holders.forEach((holder) => moveChildren(holder, this.host));
    native(this.host).removeAttribute(SLOTTED);
  }

  private hide(name: string): HTMLElement {
    const holder = document.createElement('span');
    holder.hidden = true;
    holder.style.display = 'none';
    return this.hold(name, holder);
  }

  private hold(name: string, holder: HTMLElement): HTMLElement {
    const previous = this.holders.get(name);
    if (previous) moveChildren(previous, holder);
    holder.setAttribute(FILLED, this.selector);
    this.holders.set(name, holder);
    return holder;
  }
}
