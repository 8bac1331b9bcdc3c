export {
  adoptFields,
  CircularDependencyError,
  createServiceToken,
  getServiceInjections,
  getServiceMetadata,
  inject,
  isInjectable,
  registerService,
  registerServiceWithToken,
  registerValue,
  ServiceNotFoundError,
  ServiceRegistry,
  xinject,
  xinjectable,
  xscoped,
  xsingleton,
  xtransient,
  type OnServiceDestroy,
  type OnServiceInit,
  type Provider,
  type ServiceConfig,
  type ServiceScope,
  type ServiceToken,
  type Token,
} from '@vitrine/di';
export type { ConnectedPlayer, Player } from '@vitrine/player-bridge';
export { nextTick, onCleanup, onError, snapshot, watch, watchEffect } from '@vitrine/reactivity';
export { html, keyed, type TemplateResult } from '@vitrine/template';
export { XConBootstrap } from './bootstrap';
export type {
  EncapsulationMode,
  InitializationMode,
  WidgetClass,
  WidgetConfig,
  WidgetRegistration,
} from './config';
export type { WidgetContext } from './context/context';
export type {
  OnPlayerHide,
  OnPlayerInit,
  OnPlayerShow,
  OnPlayerStart,
  OnPlayerStop,
  OnWidgetDataUpdated,
  OnWidgetDestroy,
  OnWidgetEditModeChanged,
  OnWidgetInit,
  OnWidgetInitializationError,
  OnWidgetMobileModeChanged,
  OnWidgetPropertyChanged,
  OnWidgetReady,
  OnWidgetRendered,
  OnWidgetResize,
} from './lifecycle/hooks';
export { WidgetBase } from './lifecycle/members';
export { ComponentLogLevel, LoggerLogLevel, type IWidgetLoggerConfig } from './logger';
export { defineElement } from './page/define-element';
export { PLAYER } from './player/player-token';
export type { BootstrapConfig, BootstrapProvider, BootstrapService, BootstrapWidget } from './run';
export { Method } from './state/method';
export { Prop, type PropOptions } from './state/prop';
export { triggerUpdate } from './state/trigger-update';
export { Watch } from './state/watch';
export {
  invalidateAllComputed,
  invalidateComputed,
  xcomputed,
  type ComputedOptions,
} from './state/xcomputed';
export { xevent, type EventEmitter, type EventOptions } from './state/xevent';
export { xproperty, type PropertyOptions } from './state/xproperty';
export { Widget } from './widget-decorator';
export { registerWidget, XConWidgets } from './xcon-widgets';
