import { expect, test, vi } from 'vitest';
import { nextTick, Widget, WidgetBase, XConBootstrap } from '../index';
import { start, useCleanPage } from '../test-support/page';

useCleanPage();

class Recorder extends WidgetBase {
  log: string[] = [];
  onWidgetResize = () => this.log.push(`resize ${this.xctx.width}x${this.xctx.height}`);
  onWidgetDataUpdated = () => this.log.push(`data ${this.xctx.data} ${this.xctx.isEdit}`);
  onWidgetEditModeChanged = () => this.log.push(`edit ${this.xctx.isEdit}`);
  onWidgetMobileModeChanged = () => this.log.push(`mobile ${this.xctx.isMobile}`);
}

test('xctx has defaults, and is reactive for keys that the host adds later too', async () => {
  @Widget({ selector: '.w', template: '{{ xctx.isEdit }} {{ xctx.units }}' })
  class Tile {}
  const { host, widget } = await start(undefined, { widgets: [Tile] });
  expect({ ...widget.xctx }).toEqual({
    container: host,
    width: 0,
    height: 0,
    settings: {},
    dataSources: [],
    data: [],
    isEdit: false,
    isMobile: false,
  });
  XConBootstrap.updateContext(host, { isEdit: true, units: 'kW' });
  await nextTick();
  expect(host.textContent).toBe('true kW');
  expect(() => XConBootstrap.updateContext(document.body, {})).toThrow('has no widget');
});

test('hooks fire once for a real change, after the whole patch is stored', async () => {
  @Widget({ selector: '.w' })
  class Tile extends Recorder {}
  const { host, widget } = await start(undefined, { widgets: [Tile] });
  const patch = { data: [1], width: 3, height: 4, isEdit: true, isMobile: true };
  XConBootstrap.updateContext(host, { isEdit: false, isMobile: false, width: 0, settings: {} });
  XConBootstrap.updateContext(host, patch);
  XConBootstrap.updateContext(host, patch);
  expect(widget.log).toEqual(['data 1 true', 'resize 3x4', 'edit true', 'mobile true']);
});

test('without ResizeObserver, one timer and the resize event follow the size until the last widget ends', async () => {
  vi.useFakeTimers();
  const width = vi.spyOn(Element.prototype, 'clientWidth', 'get').mockReturnValue(100);
  @Widget({ selector: '.w' })
  class Tile extends Recorder {}
  const { host, widget } = await start('<p class="w"></p><p class="w"></p>', { widgets: [Tile] });
  expect(vi.getTimerCount()).toBe(1);
  width.mockReturnValue(200);
  window.dispatchEvent(new Event('resize'));
  width.mockReturnValue(300);
  vi.advanceTimersByTime(1000);
  XConBootstrap.updateContext(host, { width: 50 });
  vi.advanceTimersByTime(1000);
  expect(widget.log).toEqual(['resize 200x0', 'resize 300x0', 'resize 50x0']);
  for (const element of document.body.children) XConBootstrap.destroyWidget(element);
  expect(vi.getTimerCount()).toBe(0);
});

test('a widget that does not ask is never measured', async () => {
  const width = vi.spyOn(Element.prototype, 'clientWidth', 'get');
  @Widget({ selector: '.w', template: '{{ xctx.isEdit }}' })
  class Tile {}
  await start(undefined, { widgets: [Tile] });
  expect(width).not.toHaveBeenCalled();
});
