import {
  defineElement,
  html,
  keyed,
  nextTick,
  Prop,
  Watch,
  Widget,
  XConBootstrap,
  xcomputed,
  xevent,
  xinject,
  xproperty,
  xsingleton,
  type EventEmitter,
} from '@vitrine/widget';
import { addToPage, check, text, until } from './check';

@xsingleton()
class Basket {
  @xproperty({ deepWatch: true }) prices = [1];
}

@Widget({
  selector: '.stepper',
  template: '<button x:on:click="stepped.emit(amount + 1)"><slot></slot> {{ amount }}</button>',
})
class Stepper {
  @Prop() amount = 0;
  @xevent() stepped!: EventEmitter<number>;
}

@Widget({
  selector: '.till',
  template:
    '<p class="stepper" x:prop:amount="total" x:on:stepped="basket.prices.push($event.detail)">{{ label }}</p>',
})
class Till {
  @xinject(Basket) basket!: Basket;
  @xproperty() accessor label = 'Total';

  @xcomputed() get total() {
    return this.basket.prices.reduce((sum, price) => sum + price);
  }
}

check('services, props, events and slots', ['Total 1', 'Sum 3'], async () => {
  const element = addToPage('<div class="till"></div>').firstChild;
  await XConBootstrap.run({ widgets: [Till, Stepper], services: [Basket] });
  const before = text(element);
  element.querySelector('button').click();
  (XConBootstrap.getWidgetInstance(element) as Till).label = 'Sum';
  await nextTick();
  return [before, text(element)];
});

@Widget({ selector: '.letters' })
class Letters {
  @xproperty() letters = ['a', 'b'];

  reverse() {
    this.letters = [...this.letters].reverse();
  }
  render() {
    const rows = keyed(this.letters, String, (letter) => html`<b title=${letter}>${letter}</b>`);
    return html`<p @click=${this.reverse} ?hidden=${this.letters[0] === 'b'} .tabIndex=${2}>${rows}</p>`;
  }
}

check('render() with html and keyed', ['ba', true, 2, true], async () => {
  const element = addToPage('<div class="letters"></div>');
  await XConBootstrap.run({ widgets: [Letters] });
  const [paragraph, first] = element.querySelectorAll('p, b');
  paragraph.click();
  await nextTick();
  return [text(element), paragraph.hidden, paragraph.tabIndex, first === paragraph.lastElementChild];
});

@Widget({ selector: 'price-tag', template: '{{ unitPrice + 1 }}', encapsulation: 'shadow' })
class PriceTag {
  @Prop() unitPrice = 0;
  changes: number[][] = [];

  @Watch('unitPrice') changed(after: number, before: number) {
    this.changes.push([before, after]);
  }
}

check('a custom element follows its attribute', [[4, 9]], async () => {
  defineElement(PriceTag);
  const element = addToPage('<price-tag unit-price="4"></price-tag>').firstChild;
  await until(() => element.shadowRoot && text(element.shadowRoot) === '5');
  element.setAttribute('unit-price', '9');
  await until(() => text(element.shadowRoot) === '10');
  return (XConBootstrap.getWidgetInstance(element) as PriceTag).changes;
});

check('auto-scan starts what is added and destroys what is removed', '0', async () => {
  XConBootstrap.setupAutoScan();
  const element = addToPage('<p class="stepper"></p>').firstChild;
  await until(() => XConBootstrap.getWidgetInstance(element));
  const shown = text(element);
  element.remove();
  await until(() => !XConBootstrap.getWidgetInstance(element));
  return shown;
});
