import { batch, guard } from '@vitrine/reactivity';
import type { Host, HostContext } from '../host';
import { chainHook } from './hooks';

interface Series {
  data?: unknown[];
}

/** The part of a widget script's `self.ctx` that the adapter reads. */
interface WidgetContext {
  $container?: ArrayLike<HTMLElement>;
  width?: number;
  height?: number;
  isEdit?: boolean;
  isMobile?: boolean;
  settings?: unknown;
  datasources?: unknown[];
  data?: Series[];
  latestData?: Series[];
  units?: string;
  decimals?: number;
}

/** ThingsBoard changes its series in place, which nothing that compares values would see. */
function copySeries(list: Series[] | undefined): Series[] {
  return (list ?? []).map((series) => Object.assign({}, series, { data: series.data?.slice() }));
}

/**
 * One widget of a ThingsBoard dashboard. Call it at the top level of the widget's script, with its `self`.
 *
 * @example
 * const player = connectPlayer({ host: thingsBoardHost(self), settings });
 */
export function thingsBoardHost(self: object): Host {
  if (Object(self) !== self || self === window) {
    throw new Error(
      "[vitrine] thingsBoardHost: the argument is not a widget's self. Pass self from the widget's own script; in a bundle, self is the window.",
    );
  }
  const readContext = (): WidgetContext => (self as { ctx?: WidgetContext }).ctx ?? {};

  return {
    connect(emit, setContext) {
      let context: HostContext = { container: null };
      const publish = (patch?: HostContext): void => {
        const { width, height, isEdit, isMobile, datasources: dataSources, units, decimals } = readContext();
        const current = { width, height, isEdit, isMobile, dataSources, units, decimals };
        setContext((context = Object.assign({}, context, current, patch)));
      };
      const readData = (): HostContext => {
        const { data, latestData } = readContext();
        return { data: copySeries(data), latestData: copySeries(latestData) };
      };
      const hook = (name: string, action: () => unknown): void => chainHook(self, name, () => guard(action));

      setContext(context);
      hook('onInit', () => {
        const { $container, settings } = readContext();
        // Whoever reacts to the container finds the settings, and listeners to init find the container.
        guard(() =>
          batch(() => {
            publish(Object.assign(readData(), { container: $container?.[0] ?? null }));
            emit('init', Object.assign({}, settings));
          }),
        );
        emit('start');
      });
      for (const name of ['onDataUpdated', 'onLatestDataUpdated']) {
        hook(name, () => context.container && publish(readData()));
      }
      for (const name of ['onResize', 'onEditModeChanged', 'onMobileModeChanged']) {
        hook(name, () => context.container && publish());
      }
      hook('onDestroy', () => {
        emit('stop');
        setContext((context = Object.assign({}, context, { container: null })));
      });
    },
  };
}
