import { XConBootstrap } from '@vitrine/widget';
import './vitrine-deep.ts';

Object.defineProperty(window, 'table', {
  get: () => XConBootstrap.getWidgetInstance(document.getElementById('app')),
});
