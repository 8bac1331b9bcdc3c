import { expect, test } from 'vitest';
import { defineElement, Method, Prop, Widget, XConBootstrap, xproperty } from '../index';
import { macrotask, start, useCleanPage } from '../test-support/page';

const errors = useCleanPage();
// A tag stays defined, and this file runs once for each compiler and setting.
const freshTag = () => `card-${Math.random().toString(36).slice(2)}`;

test("a method is the element's too, and returns a promise, for as long as the widget lives", async () => {
  @Widget({ selector: '.w', template: '{{ tab }}' })
  class Panel {
    @xproperty() tab = 'news';
    @Method() open(tab: string) {
      if (!tab) throw new Error('no tab');
      return (this.tab = tab).length;
    }
  }
  const { host, widget } = await start(undefined, { widgets: [Panel] });
  const result = host.open('hours');
  expect([widget.tab, await result, widget.open('news')]).toEqual(['hours', 5, 4]);
  await expect(host.open('')).rejects.toThrow('no tab');
  XConBootstrap.destroyWidget(host);
  expect('open' in host).toBe(false);
});

test('early calls take effect in order at the start, after the props and before onWidgetInit', async () => {
  const log: string[] = [];
  @Widget({ selector: freshTag(), template: '' })
  class Base {
    @Method() note(text: string) {
      return log.push(`${text} ${(this as any).label}`);
    }
  }
  const selector = freshTag();
  @Widget({ selector, template: '' })
  class Card extends Base {
    @Prop() label = '';
    onWidgetInit() {
      log.push('init');
    }
  }
  defineElement(Card);
  const card: any = document.createElement(selector);
  const calls = [card.note('one'), card.note('two')];
  card.label = 'A';
  document.body.append(card);
  expect([await Promise.all(calls), log]).toEqual([
    [1, 2],
    ['one A', 'two A', 'init'],
  ]);

  card.remove();
  await macrotask();
  const again = card.note('three');
  document.body.append(card);
  expect([await again, log.slice(3)]).toEqual([4, ['three A', 'init']]);
});

test('a call is rejected if the widget cannot be made', async () => {
  const selector = freshTag();
  @Widget({ selector })
  class Card {
    broken = JSON.parse('{');
    @Method() note() {}
  }
  const card: any = new (defineElement(Card))();
  const call = card.note();
  document.body.append(card);
  await expect(call).rejects.toThrow('JSON');
  expect(errors.take()).toEqual([expect.stringContaining('constructor')]);
});

test('it says what it cannot decorate', () => {
  const decorate: any = Method;
  expect(() => {
    class Card {
      @decorate() count = 0;
    }
    return Card;
  }).toThrow('@Method count: it is not a public method');
  expect(() => {
    class Card {
      @decorate open() {}
    }
    return Card;
  }).toThrow('the parentheses are missing');
});
