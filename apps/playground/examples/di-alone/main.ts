import { Container, createServiceToken, inject } from '@vitrine/di';

const DISCOUNT = createServiceToken<number>('DISCOUNT');

class Fares {
  private discount = inject(DISCOUNT); // Typed as a number.

  single(): string {
    return `€${(12 * (1 - this.discount)).toFixed(2)}`;
  }
}

const peak = new Container([Fares, { token: DISCOUNT, useValue: 0 }]);
const offPeak = peak.createChild([
  Fares,
  { token: DISCOUNT, useValue: 0.25 },
]);

const choice = document.querySelector('input')!;
choice.onchange = show;
show();

function show(): void {
  const fares = (choice.checked ? offPeak : peak).get(Fares);
  document.querySelector('output')!.value = fares.single();
}
