import { batch, refreshReaders } from '@vitrine/reactivity';
import { controllers } from '../lifecycle/live-widgets';
import { bump, versions } from './versions';

/**
 * Shows changes that nothing announced: mutations in place, undecorated fields, and `autoUpdate: false` ones.
 * It takes a widget, a service or any other object with decorated members.
 *
 * @example
 * this.rows.push(row);
 * triggerUpdate(this);
 */
export function triggerUpdate(instance: object): void {
  refreshReaders();
  batch(() => versions.get(instance)?.forEach(bump));
  controllers.get(instance)?.presentation.shown?.view?.refresh();
}
