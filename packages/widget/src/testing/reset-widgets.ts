import { ServiceRegistry } from '@vitrine/di';
import { widgets } from '../lifecycle/live-widgets';
import { stopAutoScan } from '../page/observer';
import { places } from '../player/places';
import { stopWaiting } from '../player/wait-for-settings';
import { forgetDefinitions } from '../registry';
import { mounted } from './mount-widget';

/**
 * Destroys every widget and root service, stops auto-scan, and forgets the player and the registered services.
 * With `unregister`, it forgets the widget classes too, for tests that each define their own.
 *
 * @example
 * afterEach(() => resetWidgets());
 */
export function resetWidgets({ unregister = false } = {}): void {
  stopAutoScan();
  stopWaiting();
  mounted.forEach((destroy) => destroy());
  widgets.forEach(({ scope }) => scope.dispose());
  if (typeof document !== 'undefined') places.delete(document);
  ServiceRegistry.getInstance().clear();
  if (unregister) forgetDefinitions();
}
