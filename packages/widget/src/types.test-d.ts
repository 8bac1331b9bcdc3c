/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars */
import { Container } from '@vitrine/di';
import { connectPlayer, defineSettings } from '@vitrine/player-bridge';
import { expectTypeOf } from 'vitest';
import {
  ComponentLogLevel,
  inject,
  LoggerLogLevel,
  PLAYER,
  Prop,
  registerValue,
  Watch,
  Widget,
  WidgetBase,
  XConBootstrap,
  xcomputed,
  xevent,
  xinject,
  xproperty,
  xsingleton,
  type EventEmitter,
  type OnPlayerInit,
  type OnWidgetInit,
  type OnWidgetInitializationError,
  type OnWidgetPropertyChanged,
  type Player,
  type WidgetContext,
} from './index';
import { mountWidget } from './testing';

@xsingleton()
class Store {
  @xproperty({ deepWatch: true }) rows: string[] = [];
}

@Widget({
  selector: '.board',
  providers: [Store],
  logger: { level: LoggerLogLevel.DEBUG, componentLogLevel: ComponentLogLevel.DETAILED },
})
class Board
  extends WidgetBase<{ size: number }>
  implements OnWidgetInit, OnWidgetPropertyChanged, OnWidgetInitializationError, OnPlayerInit
{
  @xinject(Store) private store!: Store;
  @xinject(PLAYER) readonly player!: Player<{ size: number }>;
  @xproperty({ hasChanged: (value, old) => value - old > 1 }) accessor level = 0;
  @Prop({ type: Number }) size?: number;
  @xevent() picked!: EventEmitter<string>;
  @xevent() closed!: EventEmitter;

  @xcomputed({ dependencies: ['store.rows'] }) get count(): number {
    return this.store.rows.length;
  }
  @Watch('size') private check(value: number, old: number) {}

  async onWidgetInit(): Promise<void> {
    expectTypeOf(this.xctx.settings.size).toEqualTypeOf<number>();
    await this.applyTemplate();
    this.closed.emit();
    // @ts-expect-error -- a detail of another type
    this.picked.emit(1);
    // @ts-expect-error -- no such level
    this.safeLog('loud', 'hello');
  }
  onWidgetPropertyChanged(key?: string, old?: any, value?: any): void {}
  onWidgetInitializationError(error: any): void {}
  onPlayerInit(config: { size?: string }): void {}
}

interface Merged extends WidgetBase {}
@Widget({ selector: '.merged' })
class Merged extends Date {
  constructor(xctx: WidgetContext) {
    super(xctx.width);
    this.safeLog('info', this.xctx.isEdit);
  }
}

await XConBootstrap.run({
  widgets: [Board, { widget: Merged, initMode: 'manual' }],
  services: [Store, { service: Store }],
  providers: [{ token: 'url', useValue: '/' }],
  player: connectPlayer({ settings: defineSettings({ size: { type: 'number', default: 1 } }) }),
});
XConBootstrap.getWidgetInstance(document.body).anything();
expectTypeOf(XConBootstrap.getWidgetInstance<Board>(document.body)).toEqualTypeOf<Board | undefined>();
expectTypeOf(XConWidgets.activateWidget(Board, document.body)).toEqualTypeOf<Board | undefined>();
expectTypeOf((await mountWidget(Board)).instance).toEqualTypeOf<Board>();
// @ts-expect-error -- a selector is required
Widget({});

// A stand-in need not have what a connected player has gained.
declare const standIn: Player;
registerValue(PLAYER, standIn);
new Container().register({ token: PLAYER, useValue: standIn });
expectTypeOf(inject(PLAYER).now.value).toEqualTypeOf<number>();
// @ts-expect-error -- no player
registerValue(PLAYER, {});
