import {
  html,
  PLAYER,
  watchEffect,
  Widget,
  WidgetBase,
  xinject,
  xproperty,
  type Player,
  type TemplateResult,
} from '@vitrine/widget';
import cape from './pictures/cape.svg';
import ridge from './pictures/ridge.svg';
import sands from './pictures/sands.svg';
import type { Settings } from './settings';

const drawings = [ridge, sands, cape];

@Widget({
  selector: '.slideshow',
  styleUrls: ['./slideshow.css'],
  encapsulation: 'emulated',
})
export class Slideshow extends WidgetBase<Settings> {
  @xinject(PLAYER) player!: Player;
  @xproperty() index = 0;

  onWidgetInit(): void {
    watchEffect(() => {
      const { seconds } = this.xctx.settings;
      this.player.every(seconds * 1000, () => this.advance());
    });
  }

  onPlayerShow(): void {
    this.index = 0;
  }

  advance(): void {
    if (this.index < this.xctx.settings.slides.length - 1) this.index++;
    // The widget knows when it is done, and asks for the next item.
    else this.player.exit();
  }

  render(): TemplateResult {
    const { heading, slides } = this.xctx.settings;
    const index = Math.min(this.index, slides.length - 1);
    const state = (at: number): string => (at <= index ? 'seen' : '');

    return html`
      ${slides.map(({ picture }, at) => {
        const source = picture || drawings[at % drawings.length];
        return html`<img class=${state(at)} src=${source} alt="" />`;
      })}
      <div class="words">
        <h1>${heading}</h1>
        <h2>${slides[index]?.title}</h2>
        <p>${slides[index]?.caption}</p>
        <div class="progress">
          ${slides.map((_, at) => html`<i class=${state(at)}></i>`)}
        </div>
      </div>
    `;
  }
}
