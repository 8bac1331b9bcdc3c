import { rootScope, type Provider, type ServiceClass, type ServiceEntry } from '@vitrine/di';
import type { Player } from '@vitrine/player-bridge';
import type { InitializationMode, WidgetClass } from './config';
import { widgetError } from './errors';
import type { WidgetController } from './lifecycle/controller';
import { ensureHost } from './page/root-widget';
import { scan, settled } from './page/scan';
import { whenParsed } from './page/when-parsed';
import { releaseStarts } from './player/held-starts';
import { followPlace } from './player/players';
import { tellIfNothingStarts } from './player/unmatched';
import { afterInit, holdPageFor } from './player/wait-for-settings';
import { definitionOf } from './registry';
import { styleOptions } from './rendering/rendering';

export type BootstrapWidget = WidgetClass | { widget: WidgetClass; initMode?: InitializationMode };
export type BootstrapService = ServiceClass | ServiceEntry;
export type BootstrapProvider = Provider;

export interface BootstrapConfig {
  /** An app's outermost widget. If the page has no element for it, one is added. */
  rootWidget?: WidgetClass;
  /** Keeps these classes in the bundle, and may override their `initMode`. Every registered widget starts. */
  widgets?: readonly BootstrapWidget[];
  services?: readonly BootstrapService[];
  providers?: readonly BootstrapProvider[];
  /** From `connectPlayer()`. Drives the `onPlayer…` hooks and `xctx`. */
  player?: Player<unknown>;
  /** Starts the widgets at the player's `init`, so that their settings are real from the constructor on. */
  waitForSettings?: boolean;
  /** The Content-Security-Policy nonce for the widgets' styles. */
  nonce?: string;
}

/**
 * Registers the services and starts the widgets. Resolves when those that it started have settled, which with
 * `waitForSettings` is after `init`. It rejects for a mistake in `config`, but not for a widget's failure.
 */
export async function run(config: BootstrapConfig = {}): Promise<void> {
  const { rootWidget, widgets = [], services = [], providers = [], player, waitForSettings, nonce } = config;
  if (player && !player.phase) throw widgetError('run', 'player is not a player. Pass connectPlayer().');
  if (waitForSettings && !player) {
    throw widgetError('run', 'waitForSettings has no player to wait for. Pass player: connectPlayer().');
  }
  for (const provider of [...services, ...providers]) rootScope().register(provider);
  const listed = widgets.map((entry) => {
    const { widget = entry as WidgetClass, initMode } = Object(entry) as Exclude<
      BootstrapWidget,
      WidgetClass
    >;
    const definition = definitionOf(widget);
    if (initMode) definition.initMode = initMode;
    return definition;
  });
  const root = rootWidget && definitionOf(rootWidget);
  if (nonce) styleOptions.nonce = nonce;
  if (typeof document === 'undefined') return;
  const isHolding = waitForSettings && holdPageFor(player!);
  if (document.readyState === 'loading') await new Promise<void>(whenParsed);

  const release = (): WidgetController[] => (isHolding ? releaseStarts() : []);
  const start = (place: ParentNode): WidgetController[] => {
    const started = release();
    if (root) ensureHost(root.selector, place);
    scan(place, started);
    tellIfNothingStarts(listed, place);
    return started;
  };
  if (!player) return settled(start(document));
  const follow = (): Promise<void> => {
    let started: WidgetController[] = [];
    followPlace(player, (place) => (started = start(place)));
    // If the player has no place yet, the page is no longer held for it either.
    return settled([...started.splice(0), ...release()]);
  };
  return waitForSettings ? afterInit(player, follow) : follow();
}
