import { nextTick, Widget, XConBootstrap, xproperty } from '@vitrine/widget';
import { addToPage, check, until } from './check';

@Widget({ selector: '.inner', template: '<i></i>' })
class Inner {}

// Whether the rules reach: the host, its own content, content added later, a nested widget, the page.
const reach = {
  none: [true, true, true, true, true],
  emulated: [true, true, true, true, false],
  component: [true, true, true, false, false],
  shadow: [true, true, true, true, false],
} as const;

for (const encapsulation of Object.keys(reach) as (keyof typeof reach)[]) {
  const host = encapsulation === 'none' ? '.mode-none' : ':host';

  @Widget({
    selector: `.mode-${encapsulation}`,
    encapsulation,
    template: '<i></i><i x:if="later"></i><div class="inner"></div>',
    styles: [
      `${host} { order: 7 } @media all { @supports (order: 7) { i { order: 7 } } }
      i { display: block; animation: slide 0s forwards } @keyframes slide { to { margin-left: 3px } }`,
    ],
  })
  class Styled {
    @xproperty() later = false;
  }

  check(`encapsulation: ${encapsulation}`, { reached: reach[encapsulation], released: true }, async () => {
    const page = addToPage(`<div class="mode-${encapsulation}"></div><i></i>`);
    const element = page.firstChild;
    const styleCount = document.querySelectorAll('style').length;
    await XConBootstrap.run({ widgets: [Styled, Inner] });
    (XConBootstrap.getWidgetInstance(element) as Styled).later = true;
    await nextTick();

    const content = (element.shadowRoot || element).querySelectorAll('i');
    await until(() => getComputedStyle(content[0]).marginLeft === '3px');
    const reached = [element, ...content, page.lastChild].map((each) => getComputedStyle(each).order === '7');
    XConBootstrap.destroyWidget(element);
    page.remove();
    return { reached, released: document.querySelectorAll('style').length === styleCount };
  });
}

// Each rule that should win gives 7, and each that should lose or not match gives 1.
const scopedSheet = `
  :root { --seven: 7 } html { --seven: 1 } body { order: var(--seven) }
  :host .cascade { order: 7 } i.cascade { order: 1 }
  .root { order: 7 } body > i { order: 1 }
  html.night .page { order: 7 } html.day .page, .page { order: 1 }
  [data-theme=dark] .theme { order: 7 } html.night :host(.wide) .both { order: 7 }
  .negated:not(html):not(:host) { order: 7 }
  slot[name=title]::slotted(b), slot:not([name])::slotted(u) { order: 7 }
  .animated { --name: progress; cursor: var(--name); animation: var(--name) 0s forwards }
  @keyframes progress { to { order: 7 } } @font-face { font-family: Scoped; src: local(Arial) }`;

for (const encapsulation of ['emulated', 'component', 'shadow'] as const) {
  const parts = ['cascade', 'root', 'page', 'theme', 'both', 'negated', 'animated'];

  @Widget({
    selector: `.sheet-${encapsulation}`,
    encapsulation,
    template: `${parts.map((name) => `<i class="${name}"></i>`).join('')}<slot name="title"></slot><slot></slot>`,
    styles: [scopedSheet],
  })
  class Sheet {}

  const expected = { orders: '7777777777', outside: '0', cursor: 'progress', fonts: 1 };
  check(`a whole sheet under ${encapsulation}`, expected, async () => {
    const page = addToPage(
      `<div class="sheet-${encapsulation} wide"><b slot="title"></b><u></u></div><i class="page"></i>`,
    );
    const host = page.firstChild;
    await XConBootstrap.run({ widgets: [Sheet] });
    const { documentElement } = document;
    documentElement.classList.add('night');
    documentElement.setAttribute('data-theme', 'dark');

    const inside = [...(host.shadowRoot || host).querySelectorAll('i')];
    const animated = getComputedStyle(inside[inside.length - 1]);
    await nextTick();
    await until(() => animated.order === '7');
    const elements = [host, ...inside, ...host.querySelectorAll('b, u')];
    const seen = {
      orders: elements.map((each) => getComputedStyle(each).order).join(''),
      outside: getComputedStyle(page.lastChild).order,
      cursor: animated.cursor,
      fonts: document.fonts.size,
    };
    XConBootstrap.destroyWidget(host);
    page.remove();
    documentElement.classList.remove('night');
    documentElement.removeAttribute('data-theme');
    return seen;
  });
}
