import { connectPlayer, defineSettings } from '@vitrine/player-bridge';
import { inject, onError, PLAYER, Widget, WidgetBase, XConBootstrap, xproperty } from '@vitrine/widget';
import { addToPage, check, text, until } from './check';

const page = window as any;
const settings = defineSettings({ size: { type: 'number' }, tint: { type: 'color', default: 'red' } });
const log: string[] = [];

@Widget({ selector: '.hooks', template: '{{ news.data }}' })
class Hooks extends WidgetBase<typeof settings.defaults> {
  @xproperty() count = 0;
  player = inject(PLAYER);
  news = this.player.resource(async () => 'loaded', { key: 'news' });

  async onWidgetInit() {
    log.push('init');
  }
  onWidgetReady(ready) {
    log.push(`ready ${ready}`);
  }
  onWidgetRendered(host) {
    log.push(`rendered ${host.className}`);
  }
  onWidgetPropertyChanged(key, before, after) {
    log.push(`${key} ${before} ${after}`);
  }
  onWidgetResize() {
    log.push(`resize ${this.xctx.width}`);
  }
  onWidgetDataUpdated() {
    log.push(`data ${this.xctx.data}`);
  }
  onWidgetEditModeChanged() {
    log.push(`edit ${this.xctx.isEdit}`);
  }
  onWidgetMobileModeChanged() {
    log.push('mobile');
  }
  onWidgetDestroy() {
    log.push('destroy');
  }
  onPlayerInit() {
    log.push(`player ${JSON.stringify(this.xctx.settings)}`);
  }
  onPlayerShow() {
    log.push('show');
  }
  onPlayerStart() {
    log.push('start');
    this.player.after(10, this.player.exit);
  }
  onPlayerHide() {
    log.push('hide');
  }
  onPlayerStop() {
    log.push('stop');
  }
}

const sequence = [
  ...['init', 'ready true', 'rendered hooks', 'player {"size":12,"tint":"#00ff00"}', 'show', 'start', 'exit'],
  ...['count 0 1', 'resize 200', 'data 1', 'edit true', 'mobile', 'hide', 'stop', 'destroy'],
];

check('every hook, in order', sequence, async () => {
  const element = addToPage('<div class="hooks" style="width: 100px; height: 30px"></div>').firstChild;
  const player = connectPlayer({ settings });
  await XConBootstrap.run({ widgets: [Hooks], player });
  const widget = XConBootstrap.getWidgetInstance(element) as Hooks;

  page.exit_widget = () => log.push('exit');
  page.init_widget({ size: ' 12 ', tint: '#00ff00' });
  await until(() => text(element) === 'loaded');
  page.show_widget();
  page.start_widget();
  await until(() => log.includes('exit'));

  widget.count++;
  element.style.width = '200px';
  await until(() => log.includes('resize 200'));
  XConBootstrap.updateContext(element, { data: [1] });
  XConBootstrap.updateContext(element, { isEdit: true });
  XConBootstrap.updateContext(element, { isMobile: !widget.xctx.isMobile });
  page.hide_widget();
  page.stop_widget();
  XConBootstrap.destroyWidget(element);
  element.remove();
  player.dispose();
  return log;
});

@Widget({ selector: '.failing', template: '{{ problem }}' })
class Failing {
  @xproperty() problem = '';

  onWidgetInit() {
    return Promise.reject(new Error('No feed'));
  }
  onWidgetInitializationError(error) {
    this.problem = error.message;
  }
}

check('a failed start leaves the template live', 'No feed', async () => {
  const element = addToPage('<div class="failing"></div>');
  const restore = onError(() => {});
  await XConBootstrap.run({ widgets: [Failing] });
  restore();
  await until(() => text(element));
  return text(element);
});
