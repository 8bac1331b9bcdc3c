import { native } from '@vitrine/template';
import { widgets } from '../lifecycle/live-widgets';
import { repair } from '../rendering/repair';
import { scanDOM } from './scan';

/**
 * Brings the widgets in step with a page that other scripts have changed: repairs those that are there, destroys
 * those that have left, and starts those that are new. Files that have failed to load are asked for again.
 */
export async function rescanDOM(): Promise<void> {
  for (const widget of [...widgets.values()]) repair(widget, true);
  widgets.forEach(({ host, scope }) => native(host).isConnected || scope.dispose());
  await Promise.all([...[...widgets.values()].map(({ presentation }) => presentation.retry()), scanDOM()]);
}
