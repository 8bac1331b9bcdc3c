import { Widget, xinject } from '@vitrine/widget';
import { Route } from './route';
import { Theme } from './theme';

@Widget({
  selector: 'playground-app',
  templateUrl: './playground-app.html',
  styleUrls: ['./playground-app.css'],
  encapsulation: 'component',
})
export class PlaygroundApp {
  @xinject(Route) route!: Route;
  @xinject(Theme) theme!: Theme;

  readonly pages = { player: 'Player', editor: 'Live editor', packages: 'Packages' };
}
