import { connectPlayer, defineSettings, showDiagnostics } from '@vitrine/player-bridge';
import { inject, PLAYER, Widget, XConBootstrap } from '@vitrine/widget';

const settings = defineSettings({ server: { type: 'url', required: true } });

@Widget({
  selector: 'main',
  template: `
    <p x:for="story in news.data"><img x:attr:src="player.media(story.picture)"> {{ story.title }}</p>
    <p>{{ archive.data.length }} letters</p>
    <p x:if="news.error">Offline</p>`,
})
class News {
  player = inject(PLAYER);
  news = this.load('news.json', (response) => response.json());
  archive = this.load('archive.txt', (response) => response.text());

  load(file: string, read: (response: Response) => unknown) {
    const url = `${this.player.settings.value.server}/${file}`;
    return this.player.resource(async () => read(await this.player.fetch(url)), { key: url });
  }
}

const player = connectPlayer({ settings });
showDiagnostics(player);
void XConBootstrap.run({ widgets: [News], player, waitForSettings: true });
