import { expect, test } from 'vitest';
import {
  invalidateAllComputed,
  invalidateComputed,
  nextTick,
  Widget,
  xcomputed,
  xinject,
  xproperty,
  xsingleton,
} from '../index';
import { start, useCleanPage } from '../test-support/page';

const errors = useCleanPage();

test('a chain is lazy, cached for each instance, and stops at an equal result', () => {
  const runs: string[] = [];
  class Order {
    @xproperty() count = 1;
    @xcomputed() get isOdd() {
      runs.push('isOdd');
      return this.count % 2 === 1;
    }
    @xcomputed({ dependencies: ['isOdd'] }) get label() {
      runs.push('label');
      return this.isOdd ? 'odd' : 'even';
    }
  }
  const [order, other] = [new Order(), new Order()];
  expect([runs.length, order.label, order.label, runs.length]).toEqual([0, 'odd', 'odd', 2]);
  order.count = 3;
  expect([order.label, runs.slice(2)]).toEqual(['odd', ['isOdd']]);
  order.count = 4;
  expect([order.label, other.label]).toEqual(['even', 'odd']);
});

test('dependencies are added to the detected ones, or replace them', () => {
  @xsingleton({ providedIn: 'root' })
  class Store {
    @xproperty() version = 0;
  }
  let runs = 0;
  class Report {
    @xinject(Store) store;
    @xproperty() read = 0;
    @xcomputed({ dependencies: ['store.version'] }) get both() {
      return `${this.read} ${++runs}`;
    }
    @xcomputed({ dependencies: ['store.version'], autoDetectDependencies: false }) get declared() {
      return this.read;
    }
  }
  const report = new Report();
  expect([report.both, report.declared]).toEqual(['0 1', 0]);
  report.read = 1;
  expect([report.both, report.declared]).toEqual(['1 2', 0]);
  report.store.version++;
  expect([report.both, report.declared]).toEqual(['1 3', 1]);
});

test('invalidating one or all works them out again and updates the DOM', async () => {
  let outside = 0;
  @Widget({ selector: '.w', template: '{{ first }} {{ second }}' })
  class Board {
    @xcomputed() get first() {
      return outside;
    }
    @xcomputed() get second() {
      return outside;
    }
  }
  const { host, widget } = await start();
  outside = 1;
  invalidateComputed(widget, 'first');
  invalidateComputed(new Board(), 'second');
  await nextTick();
  expect(host.textContent).toBe('1 0');
  outside = 2;
  invalidateAllComputed(widget);
  await nextTick();
  expect(host.textContent).toBe('2 2');
  invalidateComputed(widget, 'third');
  expect(errors.take()).toEqual([expect.stringContaining('Board.third: it is not an @xcomputed getter')]);
});

test('an override may build on its base, and a constructor may read one early', () => {
  class Base {
    @xproperty() price = 1;
    early = this.total;
    @xcomputed() get total() {
      return this.price * 2;
    }
  }
  @xsingleton()
  class Taxed extends Base {
    @xproperty() tax = 10;
    @xcomputed() override get total() {
      return super.total + this.tax;
    }
  }
  const taxed = new Taxed();
  expect(taxed.total).toBe(12);
  taxed.price = 2;
  expect([taxed.total, new Base().total]).toEqual([14, 2]);
});

test('one that throws recovers with its data', () => {
  class Card {
    @xproperty() user: any = null;
    @xcomputed() get name() {
      return this.user.name;
    }
  }
  const card = new Card();
  expect(() => card.name).toThrow(TypeError);
  card.user = { name: 'Ada' };
  expect(card.name).toBe('Ada');
});

test('a setter and wrong dependency names are reported once, and the value still works', () => {
  class Store {}
  class Card {
    @xproperty() user = null;
    @xproperty() store = new Store();
    @xproperty() data = {};
    @xcomputed({ dependencies: ['usr', 'store.rows', 'user.name', 'data.later'] }) get name() {
      return 'Ada';
    }
    set name(_) {}
  }
  expect([new Card().name, new Card().name]).toEqual(['Ada', 'Ada']);
  expect(errors.take()).toEqual([
    expect.stringMatching(/Card.name: in the dependency "usr", "usr" is not defined on _?Card/),
    expect.stringContaining('"rows" is not defined on Store'),
    expect.stringContaining('cannot have a setter'),
  ]);
});

test('anything but a getter is refused', () => {
  expect(() => {
    class Card {
      @xcomputed() name() {}
    }
    return Card;
  }).toThrow('@xcomputed name: it is not a getter');
});
