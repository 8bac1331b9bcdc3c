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
