export interface OnWidgetInit {
  /** Called first. The template is bound without waiting for its promise. */
  onWidgetInit(): void;
}

export interface OnWidgetReady {
  /** Called once `onWidgetInit` has resolved: with `false` if the template could not be loaded. */
  onWidgetReady(templateReady: boolean): void;
}

export interface OnWidgetRendered {
  /** Called once, after `onWidgetReady(true)`, with the widget's element. */
  onWidgetRendered(container: HTMLElement): void;
}

export interface OnWidgetInitializationError {
  /** Called in place of `onWidgetReady` when `onWidgetInit` fails. The template stays live. */
  onWidgetInitializationError(error: unknown): void;
}

export interface OnWidgetDestroy {
  /** Called last, while the widget's DOM and services are still there. */
  onWidgetDestroy(): void;
}

export interface OnWidgetPropertyChanged {
  /** Called during each write that changes a reactive field. */
  onWidgetPropertyChanged(propertyKey?: string, oldValue?: unknown, newValue?: unknown): void;
}

export interface OnWidgetDataUpdated {
  /** Called after `xctx.data` has been replaced. */
  onWidgetDataUpdated(): void;
}

export interface OnWidgetResize {
  /** Called after `xctx.width` or `xctx.height` has changed. */
  onWidgetResize(): void;
}

export interface OnWidgetEditModeChanged {
  /** Called after `xctx.isEdit` has changed. */
  onWidgetEditModeChanged(): void;
}

export interface OnWidgetMobileModeChanged {
  /** Called after `xctx.isMobile` has changed. */
  onWidgetMobileModeChanged(): void;
}

export interface OnPlayerInit {
  /** Called with the config as the player sent it. `xctx.settings` has it as declared. */
  onPlayerInit(config: Record<string, unknown>): void;
}

export interface OnPlayerShow {
  /** Called just before the widget appears. */
  onPlayerShow(): void;
}

export interface OnPlayerStart {
  /** Called just after the widget has appeared. */
  onPlayerStart(): void;
}

export interface OnPlayerHide {
  /** Called just before the widget leaves the screen. */
  onPlayerHide(): void;
}

export interface OnPlayerStop {
  /** Called just after the widget has left the screen. */
  onPlayerStop(): void;
}

export type HookName = keyof (OnWidgetInit &
  OnWidgetReady &
  OnWidgetRendered &
  OnWidgetInitializationError &
  OnWidgetDestroy &
  OnWidgetPropertyChanged &
  OnWidgetDataUpdated &
  OnWidgetResize &
  OnWidgetEditModeChanged &
  OnWidgetMobileModeChanged &
  OnPlayerInit &
  OnPlayerShow &
  OnPlayerStart &
  OnPlayerHide &
  OnPlayerStop);

export type WidgetInstance = Partial<Record<HookName | 'render', (...args: unknown[]) => unknown>>;
