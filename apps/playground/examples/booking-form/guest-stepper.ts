import { Prop, Widget, xevent, type EventEmitter } from '@vitrine/widget';

@Widget({
  selector: 'guest-stepper',
  template: `
    <span class="label"><slot></slot></span>
    <button type="button" aria-label="One guest fewer"
      x:attr:aria-disabled="count <= 1" x:on:click="add(-1)">−</button>
    <output>{{ count }}</output>
    <button type="button" aria-label="One guest more"
      x:attr:aria-disabled="count >= most" x:on:click="add(1)">+</button>
  `,
  styleUrls: ['./guest-stepper.css'],
  encapsulation: 'component',
})
export class GuestStepper {
  @Prop() count = 1;
  @Prop() most = 10;
  @xevent() counted!: EventEmitter<number>;

  add(change: number): void {
    const wanted = this.count + change;
    this.counted.emit(Math.max(1, Math.min(this.most, wanted)));
  }
}
