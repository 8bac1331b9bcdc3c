import { xinjectable, xproperty } from '@vitrine/widget';
import { restore, store } from '../../../../packages/tools/src/simulate/page/stored';

/** Light or dark: the system's choice, until the visitor makes their own. */
@xinjectable({ providedIn: 'root' })
export class Theme {
  @xproperty() dark = false;
  private chosen = restore('localStorage', 'vitrine-playground.theme');

  onServiceInit(): void {
    const system = matchMedia('(prefers-color-scheme: dark)');
    const follow = (): void => this.apply(this.chosen ? this.chosen === 'dark' : system.matches);
    system.addEventListener('change', follow);
    follow();
  }

  toggle(): void {
    this.apply(!this.dark);
    this.chosen = this.dark ? 'dark' : 'light';
    store('localStorage', 'vitrine-playground.theme', this.chosen);
  }

  private apply(dark: boolean): void {
    this.dark = dark;
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
  }
}
