import { expect, test } from 'vitest';
import { useWidgetPage } from '../test-support/browser';

const browser = useWidgetPage(
  `window.log = [];
  @Widget({ selector: 'price-tag', template: '<button x:on:click="picked.emit(amount)">{{ amount * 2 }} {{ item.name }} <slot></slot></button>' })
  class PriceTag {
    @Prop() amount = 0;
    @Prop() item = null;
    @xevent() picked;
    onWidgetInit() { log.push('init ' + this.amount); }
    onWidgetDestroy() { log.push('destroy'); }
  }
  defineElement(PriceTag);
  window.PriceTag = PriceTag;`,
  {
    routes: {
      '/parsed.html': '<!doctype html><script src="/main.js"></script><price-tag amount="2">each</price-tag>',
    },
  },
);

test('an element in parsed HTML starts with its content, with no bootstrap', async () => {
  await browser.page.goto(`${browser.page.url()}parsed.html`);
  expect(await browser.page.innerText('button')).toBe('4 each');
});

test('it takes properties as a framework sets them, emits events, survives a move and ends when removed', async () => {
  const log = await browser.page.evaluate(async () => {
    const tag: any = document.createElement('price-tag');
    window.log.push('item' in tag);
    Object.assign(tag, { item: { name: 'tea' }, amount: 1 });
    document.body.addEventListener('picked', (event: any) => window.log.push(event.detail));
    document.body.append(tag);
    tag.setAttribute('amount', '3');
    document.body.prepend(tag);
    await twoFrames();
    tag.firstChild.click();
    window.log.push(tag.textContent);
    tag.remove();
    await twoFrames();
    document.body.append(tag);
    return [...window.log, tag.textContent];
  });
  expect(log).toEqual([true, 'init 1', 3, '6 tea ', 'destroy', 'init 3', '6 tea ']);
});

test("in a parent's template it starts once, with its props, under its selector or another tag", async () => {
  const log = await browser.page.evaluate(async () => {
    V.defineElement(PriceTag);
    V.defineElement(PriceTag, 'other-tag');
    V.registerWidget(
      '.w',
      class {
        amounts = [1];
      },
      {
        template:
          '<price-tag x:prop:amount="5"></price-tag><other-tag x:for="amount in amounts" x:prop:amount="amount"></other-tag>',
      },
    );
    document.body.innerHTML = '<div class="w"></div>';
    await V.XConBootstrap.run();
    V.XConBootstrap.getWidgetInstance(document.body.firstChild).amounts = [2];
    await twoFrames();
    return window.log;
  });
  expect(log).toEqual(['init 5', 'init 1', 'destroy', 'init 2']);
});

test('a name that is invalid or taken is refused', async () => {
  const define = (tag?: string) =>
    browser.page.evaluate((tag) => {
      class Other {}
      V.registerWidget(`.other-${tag}`, Other);
      V.defineElement(Other, tag);
    }, tag);
  await expect(define()).rejects.toThrow('".other-undefined" is not a custom element name');
  await expect(define('price-tag')).rejects.toThrow('<price-tag> is taken');
});
