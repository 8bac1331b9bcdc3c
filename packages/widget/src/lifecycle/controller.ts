import { ProviderScope } from '@vitrine/di';
import type { Player } from '@vitrine/player-bridge';
import { guard, nextTick, reportError, untracked, type Scope } from '@vitrine/reactivity';
import type { View } from '@vitrine/template';
import { Context } from '../context/context';
import { attribute } from '../errors';
import { log } from '../logger';
import { scan } from '../page/scan';
import { followPlayback, giveWay } from '../player/playback';
import type { Definition } from '../registry';
import { withAssets } from '../rendering/assets';
import { render } from '../rendering/render';
import type { SlotContent } from '../rendering/slots';
import type { HookName, WidgetInstance } from './hooks';

/** One widget's life, from its element being found to its scope ending. */
export class WidgetController {
  readonly context = new Context(this);
  readonly xctx = this.context.xctx;
  readonly services: ProviderScope;
  /** Missing during the constructor, and if that threw. */
  instance?: WidgetInstance;
  view?: View;
  slots?: SlotContent;
  /** Takes the template and the styles away again. */
  unrender?: () => void;
  player?: Player<unknown>;
  /** `running` once `onWidgetInit` has resolved or its failure is handled, `failed` if nothing can be shown. */
  outcome?: 'running' | 'failed';
  /** What `settled` is still waiting for. Widgets that start inside this one add to it. */
  startUp: unknown[] | undefined = [];
  /** Resolves when start-up is over, however it went, or the widget is destroyed. */
  settled!: Promise<void>;
  /** Set on the outermost of widgets that contain themselves without end. */
  endless?: boolean;
  /** Set once `onWidgetInit` has been called. No other hook runs before that. */
  initializing?: Promise<void>;
  private applying?: Promise<void>;
  private initialized?: boolean;
  private templateReady?: boolean;

  constructor(
    readonly host: HTMLElement,
    readonly definition: Definition,
    readonly scope: Scope,
    readonly parent: WidgetController | undefined,
    outerServices: ProviderScope,
  ) {
    this.services = new ProviderScope([{ token: WidgetController, useValue: this }], outerServices);
    this.services.around = (action) => this.run(action);
    this.services.report = reportError;
  }

  /** Whether it is waiting for files, and has yet to bind or replace its element's children. */
  get loading(): boolean {
    return !!this.applying && !this.view && this.templateReady === undefined;
  }

  /** Calls `action` untracked, with this widget owning what it makes and answering its `inject()`. */
  run<T>(action: () => T): T {
    return untracked(() => this.scope.run(() => this.services.run(action)));
  }

  report(step: string, error: unknown): void {
    reportError(attribute(`<${this.definition.selector}> ${step}`, error));
  }

  call(hook: HookName, args: unknown[] = [], report = (error: unknown) => this.report(hook, error)): unknown {
    const { instance, definition } = this;
    if (!instance || (this.scope.disposed && hook !== 'onWidgetDestroy')) return;
    if (definition.config.logger?.componentLogLevel === 'detailed') log(definition.config, 'debug', [hook]);
    return instance[hook] && this.run(() => guard(() => instance[hook]!(...args), report));
  }

  fail(step: string, error: unknown): void {
    this.report(step, error);
    if (this.outcome === 'failed') return;
    this.outcome = 'failed';
    giveWay(this);
  }

  init(): Promise<void> {
    if (!this.initializing) {
      // Assigned before the hook runs, which may call init() itself.
      this.initializing = Promise.resolve();
      this.initializing = new Promise((resolve, reject) =>
        resolve(this.call('onWidgetInit', [], reject)),
      ).then(
        () => {
          this.initialized = true;
          return this.finish();
        },
        (error) => {
          if (this.scope.disposed) return;
          if (!this.instance!.onWidgetInitializationError) return this.fail('onWidgetInit', error);
          this.call('onWidgetInitializationError', [error]);
          this.play();
        },
      );
    }
    return this.initializing;
  }

  applyTemplate(): Promise<void> {
    return (this.applying ||= withAssets(this, (assets) => this.run(() => render(this, assets)))
      .then(
        () => true,
        (error) => (this.fail('template', error), false),
      )
      .then(async (templateReady) => {
        await nextTick();
        this.templateReady = templateReady;
        // Finds what was passed over during loading, and what no template can match, such as `main .clock`.
        if (!this.scope.disposed) scan(this.host);
        await this.finish();
      }));
  }

  /** Whichever of `init` and `applyTemplate` ends last goes on from here. */
  private async finish(): Promise<void> {
    if (!this.initialized || this.templateReady === undefined) return;
    this.call('onWidgetReady', [this.templateReady]);
    if (!this.templateReady) return;
    // What that hook has changed is part of what the next one is told about.
    await nextTick();
    this.call('onWidgetRendered', [this.host]);
    this.play();
  }

  private play(): void {
    this.outcome ||= 'running';
    followPlayback(this);
  }
}
