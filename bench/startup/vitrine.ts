import { Widget, XConBootstrap, xproperty } from '@vitrine/widget';

@Widget({ selector: '.counter', template: '<button x:on:click="count++" x:text="count"></button>' })
class Counter {
  @xproperty() count = 7;
}

XConBootstrap.run({ widgets: [{ widget: Counter }] });
XConBootstrap.setupAutoScan();
Object.assign(window, { widgetMarkup: '<div class="counter"></div>' });
