import { Widget, xcomputed, xproperty } from '@vitrine/widget';

// Without a template, the widget binds the HTML that is already in
// index.html. The server's nodes stay, so nothing flashes or moves.
@Widget({ selector: '.programme' })
export class Programme {
  kinds = ['all', 'music', 'film', 'making'];

  @xproperty() kind = 'all';
  @xproperty({ deepWatch: true }) saved = new Set<number>();

  @xcomputed() get summary(): string {
    const { size } = this.saved;
    return size ? `${size} saved` : 'Nothing saved';
  }

  shows(kind: string): boolean {
    return this.kind === 'all' || this.kind === kind;
  }

  toggle(day: number): void {
    if (!this.saved.delete(day)) this.saved.add(day);
  }
}
