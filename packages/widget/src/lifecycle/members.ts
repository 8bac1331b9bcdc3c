/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- @Widget adds the methods */
import type { WidgetConfig } from '../config';
import type { WidgetContext } from '../context/context';
import { widgetError } from '../errors';
import { log, type LogLevelName } from '../logger';
import type { WidgetController } from './controller';
import { constructing, controllers } from './live-widgets';

/**
 * The types of the members that every widget has. It holds no code: extend it, or, in a class that has another
 * base, write `interface Clock extends WidgetBase {}`.
 *
 * @example
 * class Clock extends WidgetBase<{ zone: string }> {
 *   onWidgetInit() {
 *     this.safeLog('info', this.xctx.settings.zone);
 *   }
 * }
 */
export class WidgetBase<Settings = Record<string, unknown>> {
  declare readonly xctx: WidgetContext<Settings>;
}

export interface WidgetBase {
  /** Logs under the widget's name, as far as its `logger` option allows. Never throws. */
  safeLog(level: LogLevelName, message: unknown, ...details: unknown[]): void;
  /** Calls `onWidgetInit`, once. For `manual` widgets. */
  init(): Promise<void>;
  /** Loads and binds the template, once. For `manual` widgets. */
  applyTemplate(): Promise<void>;
}

const CONFIG = /* @__PURE__ */ Symbol();

function controllerOf(instance: object): WidgetController {
  const controller = controllers.get(instance);
  if (controller) return controller;
  throw widgetError(instance.constructor.name, 'not started yet. Get the instance from getWidgetInstance.');
}

const members = {
  get xctx(): unknown {
    return (controllers.get(this) || constructing[0])?.xctx;
  },
  set xctx(value) {
    Object.defineProperty(this, 'xctx', { value, writable: true, configurable: true });
  },
  safeLog(level: LogLevelName, ...values: unknown[]): void {
    log(Reflect.get(this, CONFIG), level, values, (controllers.get(this) || constructing[0])?.playback);
  },
  init(): Promise<void> {
    return controllerOf(this).init();
  },
  applyTemplate(): Promise<void> {
    return controllerOf(this).presentation.apply();
  },
};

/** Gives a class the members of `WidgetBase`, but for those that it has written itself. */
export function addMembers(prototype: object, config: WidgetConfig): void {
  Reflect.set(prototype, CONFIG, config);
  for (const key of Object.keys(members)) {
    const member = { ...Object.getOwnPropertyDescriptor(members, key), enumerable: false };
    if (!(key in prototype)) Object.defineProperty(prototype, key, member);
  }
}

/** A field that is declared only for its type, such as `xctx!: WidgetContext`, must not hide the member. */
export function uncoverMembers(instance: object): void {
  for (const key of Object.keys(members))
    if (Reflect.get(instance, key) === undefined) Reflect.deleteProperty(instance, key);
}
