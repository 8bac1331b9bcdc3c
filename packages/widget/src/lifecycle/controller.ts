import { ProviderScope } from '@vitrine/di';
import type { Player } from '@vitrine/player-bridge';
import { createScope, guard, nextTick, reportError, untracked, type Scope } from '@vitrine/reactivity';
import { native } from '@vitrine/template';
import { Context } from '../context/context';
import { attribute } from '../errors';
import { log } from '../logger';
import { scan } from '../page/scan';
import { followPlayback, giveWay, retryAtShowings } from '../player/playback';
import type { Definition } from '../registry';
import { withAssets, type Assets } from '../rendering/assets';
import { Rendering } from '../rendering/rendering';
import type { HookName, WidgetInstance } from './hooks';

type Step = 'constructor' | 'onWidgetInit' | 'template';

/** One widget's life, from its element being found to its scope ending. */
export class WidgetController {
  readonly context = new Context(this);
  readonly xctx = this.context.xctx;
  readonly services: ProviderScope;
  /** Missing during the constructor, and if that threw. */
  instance?: WidgetInstance;
  rendering?: Rendering;
  player?: Player<unknown>;
  /** What `settled` is still waiting for. Widgets that start inside this one add to it. */
  startUp: unknown[] | undefined = [];
  /** Resolves when start-up is over, however it went, or the widget is destroyed. */
  settled!: Promise<void>;
  /** Set on the outermost of widgets that contain themselves without end. */
  endless?: boolean;
  /** Set once `onWidgetInit` has been called. No other hook runs before that. */
  initializing?: Promise<void>;
  /** Whether a file has failed to load, and is not being tried again at the moment. */
  lacksFiles = false;
  /** Owns what the widget's own code starts. */
  private readonly work: Scope;
  private failures: Step[] = [];
  private lastFileErrors = '';
  private applying?: Promise<void>;
  /** How `onWidgetInit` has ended, unless it is among the failures. */
  private initialized?: 'resolved' | 'handled';
  private templateReady?: boolean;
  private playing = false;

  constructor(
    readonly host: HTMLElement,
    readonly definition: Definition,
    readonly scope: Scope,
    readonly parent: WidgetController | undefined,
    outerServices: ProviderScope,
  ) {
    this.work = createScope(scope);
    this.services = new ProviderScope([{ token: WidgetController, useValue: this }], outerServices);
    this.services.around = (action) => this.run(action);
    this.services.report = reportError;
  }

  /** `running` once `onWidgetInit` has resolved or its failure is handled, `failed` if nothing can be shown. */
  get outcome(): 'running' | 'failed' | undefined {
    return this.failures.length ? 'failed' : this.playing ? 'running' : undefined;
  }

  /** Whether it is waiting for files, and has yet to bind or replace its element's children. */
  get loading(): boolean {
    return !!this.applying && !this.rendering?.view && this.templateReady === undefined;
  }

  /** Calls `action` untracked, with this widget owning what it makes and answering its `inject()`. */
  run<T>(action: () => T): T {
    return untracked(() => this.work.run(() => this.services.run(action)));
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

  /** Ends what a constructor had started before it threw. The element stays taken, so that it is not tried again. */
  abandon(error: unknown): void {
    this.work.dispose();
    this.services.dispose();
    this.report('constructor', error);
    this.fail('constructor');
  }

  private fail(step: Step): void {
    if (this.failures.includes(step)) return;
    if (this.failures.push(step) === 1) giveWay(this);
  }

  init(): Promise<void> {
    if (!this.initializing) {
      // Assigned before the hook runs, which may call init() itself.
      this.initializing = Promise.resolve();
      this.initializing = new Promise((resolve, reject) =>
        resolve(this.call('onWidgetInit', [], reject)),
      ).then(
        () => {
          this.initialized = 'resolved';
          return this.finish();
        },
        (error) => {
          if (this.scope.disposed) return;
          if (!this.instance!.onWidgetInitializationError) {
            this.report('onWidgetInit', error);
            return this.fail('onWidgetInit');
          }
          this.initialized = 'handled';
          this.call('onWidgetInitializationError', [error]);
          this.play();
        },
      );
    }
    return this.initializing;
  }

  applyTemplate(): Promise<void> {
    return (this.applying ||= this.load());
  }

  /** Asks again for the files that have failed to load. */
  retryFiles(): Promise<void> | undefined {
    if (this.lacksFiles) return (this.applying = this.load());
  }

  /** Mends what other scripts have done to the widget's DOM. See `Rendering.repair`. */
  repair(thorough: boolean, isUnasked = false): void {
    if (this.scope.disposed || !native(this.host).isConnected) return;
    this.run(() =>
      guard(
        () => this.rendering?.repair(thorough, isUnasked),
        (error) => this.report('repair', error),
      ),
    );
  }

  private async load(): Promise<void> {
    this.lacksFiles = false;
    try {
      await withAssets(this.definition, (assets) => this.use(assets));
    } catch (error) {
      this.report('template', error);
      this.fail('template');
    }
    await nextTick();
    const templateReady = !this.failures.includes('template');
    if (templateReady === this.templateReady) return;
    this.templateReady = templateReady;
    // Finds what was passed over during loading, and what no template can match, such as `main .clock`.
    if (!this.scope.disposed) scan(this.host);
    await this.finish();
  }

  private use(assets: Assets): void {
    // A file may be missing for months, and is told of once.
    const fileErrors = assets.errors.join();
    if (fileErrors !== this.lastFileErrors)
      for (const [option, error] of assets.errors) this.report(option, error);
    if (this.scope.disposed) return;
    if (fileErrors && !this.lastFileErrors) retryAtShowings(this);
    this.lastFileErrors = fileErrors;
    this.lacksFiles = !!fileErrors;
    if (assets.errors.some(([option]) => option === 'template')) return this.fail('template');
    this.failures = this.failures.filter((step) => step !== 'template');
    // Without a stylesheet the widget is still worth showing.
    this.run(() =>
      this.rendering ? this.rendering.style(assets) : (this.rendering = new Rendering(this, assets)).show(),
    );
  }

  /** Whichever of `init` and `applyTemplate` ends last goes on from here. */
  private async finish(): Promise<void> {
    if (this.initialized === 'handled') return this.play();
    if (!this.initialized || this.templateReady === undefined) return;
    this.call('onWidgetReady', [this.templateReady]);
    if (!this.templateReady) return;
    // What that hook has changed is part of what the next one is told about.
    await nextTick();
    this.call('onWidgetRendered', [this.host]);
    this.play();
  }

  private play(): void {
    if (this.playing || this.failures.length) return;
    this.playing = true;
    followPlayback(this);
  }
}
