import type { Host } from '../host';
import { events } from '../sequence';
import { chainHook } from './hooks';
import { openYodeckApi, type YodeckOptions } from './yodeck-api';

declare const exit_widget: unknown;

/**
 * Yodeck's HTML app API. `connectPlayer` uses it unless it is given another host.
 *
 * @example
 * const player = connectPlayer({ host: withPreview(yodeckHost()) });
 */
export function yodeckHost(options?: YodeckOptions): Host {
  return {
    connect(emit) {
      const listener = ({ source, data }: MessageEvent): void => {
        if ((source === window || source === parent) && data && Array.isArray(data.functions)) {
          for (const call of data.functions)
            if (call && call.fname === 'init_widget') emit('init', call.data);
        }
      };
      for (const event of events) chainHook(window, event + '_widget', (config) => emit(event, config));
      addEventListener('message', listener);
      return () => removeEventListener('message', listener);
    },
    // The player may define it at any time.
    exit: () => typeof exit_widget === 'function' && exit_widget(),
    storage(config) {
      const request = openYodeckApi(config, options);
      const send = (key: string, text?: string): Promise<string> =>
        request!('/storage/' + encodeURIComponent(key), text);
      return request && { getItem: send, setItem: send };
    },
  };
}
