import { updateContext } from './context/context';
import { destroyWidget, getWidgetInstance } from './lifecycle/live-widgets';
import { setupAutoScan } from './page/auto-scan';
import { rescanDOM } from './page/rescan';
import { scanDOM } from './page/scan';
import { run } from './run';

/**
 * Starts and stops widgets.
 *
 * @example
 * await XConBootstrap.run({ widgets: [Clock], services: [TimeService], player: connectPlayer() });
 */
export const XConBootstrap = {
  run,
  scanDOM,
  rescanDOM,
  setupAutoScan,
  getWidgetInstance,
  destroyWidget,
  updateContext,
};
