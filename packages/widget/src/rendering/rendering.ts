import { applyStyles, bind, native, type View } from '@vitrine/template';
import type { EncapsulationMode } from '../config';
import type { WidgetController } from '../lifecycle/controller';
import { destroyWidget, isInside, widgetsUnder } from '../lifecycle/live-widgets';
import { includeInAutoScan, unobserved, watchStyleMarks } from '../page/auto-scan';
import { ownerOf } from '../page/other-copies';
import { definitionFor } from '../registry';
import type { Assets } from './assets';
import { nestedFor } from './nested';
import { SlotContent } from './slots';

export const styleOptions: { nonce?: string } = {};

const WITNESS = 'vitrine';
const MAX_REPAIRS = 20;

function isBoundary(element: Element): boolean {
  return !!ownerOf(element) || !!definitionFor(element);
}

/** What a widget shows: its template, or else its element's children, and its styles. */
export class Rendering {
  view?: View;
  slots?: SlotContent;
  private readonly mode: EncapsulationMode;
  private readonly template: string | (() => unknown) | undefined;
  private readonly root: HTMLElement | ShadowRoot;
  private releaseStyles?: () => void;
  private repairsInARow = 0;
  /**
   * Where a template has replaced the server's content, a morph may turn our elements back into that content and
   * leave them in place. It cannot leave this comment, which the server's HTML lacks.
   */
  private witness?: Comment;

  constructor(
    private readonly widget: WidgetController,
    private assets: Assets,
  ) {
    const host = native(widget.host);
    const instance = widget.instance!;
    const { encapsulation = 'none' } = widget.definition.config;
    // Firefox has shadow DOM from version 63.
    this.mode =
      encapsulation === 'shadow' && !('attachShadow' in Element.prototype) ? 'emulated' : encapsulation;
    this.template = assets.template ?? (instance.render && (() => instance.render!()));
    const shadow = this.mode === 'shadow' && (host.shadowRoot || host.attachShadow({ mode: 'open' }));
    this.root = (this.template !== undefined && shadow) || widget.host;
    if (shadow) includeInAutoScan(shadow);
    // Without a template the element's children stay where they are, and show through a slot.
    if (shadow && this.root !== shadow && !shadow.firstChild) shadow.append(document.createElement('slot'));
  }

  show(): void {
    const { widget, template, root } = this;
    const { host, definition } = widget;
    const { selector, interpolate } = definition.config;
    const startedInside = widgetsUnder(host);
    const replacesContent = template !== undefined && root === host;
    const hadContent =
      replacesContent && !!(native(host).firstElementChild || native(host).textContent.trim());
    if (replacesContent && (typeof template !== 'string' || /<slot/i.test(template)))
      this.slots = new SlotContent(host, selector);
    this.view = bind(root, widget.instance!, {
      template,
      interpolate,
      name: selector,
      nested: nestedFor(definition),
    });
    this.slots?.park();
    this.witness = hadContent ? native(host).appendChild(document.createComment(WITNESS)) : undefined;
    for (const inner of startedInside) if (!isInside(inner.host, host)) destroyWidget(inner.host);
    this.style(this.assets);
  }

  /** Applies the styles, in place of any that it has applied before. */
  style(assets: Assets): void {
    const { host, definition } = this.widget;
    const options = {
      mode: this.mode,
      hostSelector: definition.config.selector,
      isBoundary,
      ...styleOptions,
    };
    const releaseOld = this.releaseStyles;
    this.assets = assets;
    this.releaseStyles = assets.css.length ? applyStyles(host, assets.css, options) : undefined;
    releaseOld?.();
    if (this.releaseStyles) watchStyleMarks(host);
  }

  /**
   * Shows the widget again, with its state, if another script has put the server's HTML in its place.
   * `thorough` also mends what leaves no such trace: the styles, and the values of a view in place.
   */
  repair(thorough: boolean, isUnasked: boolean): void {
    const { view, witness, slots, widget } = this;
    if (!view || (isUnasked && this.repairsInARow >= MAX_REPAIRS)) return;
    // A morph does not reach into a shadow root.
    const isIntact = this.root !== widget.host || view.isIntact();
    const isMorphed = !!witness && (witness.parentNode !== widget.host || witness.data !== WITNESS);
    if (isIntact && !isMorphed && !thorough) return;
    if (isUnasked) this.countRepair();
    if (isIntact && !isMorphed) {
      if (this.template === undefined) view.restore();
      this.style(this.assets);
    } else if (!isIntact && !slots && view.restore()) {
      if (witness) native(widget.host).appendChild(witness).data = WITNESS;
      this.style(this.assets);
    } else this.showAnew(view);
  }

  /** An observer that undoes each repair, and auto-scan, would answer each other until the page hangs. */
  private countRepair(): void {
    if (!this.repairsInARow++) setTimeout(() => (this.repairsInARow = 0));
    if (this.repairsInARow < MAX_REPAIRS) return;
    const problem = 'another script keeps undoing what the widget shows. Have it leave this element alone.';
    this.widget.report('auto-scan', new Error(problem));
  }

  private showAnew(view: View): void {
    const { widget } = this;
    // The widgets whose elements the page has kept outlive the view, and the next one takes them over.
    for (const inner of widgetsUnder(widget.host))
      if (inner.parent === widget) inner.scope.moveTo(widget.scope);
    this.slots?.forgetLostContent();
    view.dispose();
    this.show();
  }

  /** Takes the template and the styles away, and shows the element's own children again. */
  remove(): void {
    const { root, widget } = this;
    this.releaseStyles?.();
    unobserved(() => {
      if (this.template !== undefined) native(root).textContent = '';
      this.slots?.restore();
      // A shadow root cannot be taken off.
      if (root !== widget.host) root.appendChild(document.createElement('slot'));
    });
  }
}
