// The classic script: everything here becomes a member of the global `Vitrine`.
import { XConWidgets } from '../xcon-widgets';

export {
  browserHost,
  connectPlayer,
  defineSettings,
  loadYodeckDevice,
  screenlyHost,
  showDiagnostics,
  signageOSHost,
  thingsBoardHost,
  withPreview,
  xiboHost,
  yodeckHost,
} from '@vitrine/player-bridge';
export {
  batch,
  computed,
  createScope,
  effect,
  flushSync,
  reactive,
  signal,
  toRaw,
  untracked,
} from '@vitrine/reactivity';
export { bind, registerDirective, setSanitizer } from '@vitrine/template';
export * from '../index';

// A page without a bundler calls XConWidgets.registerWidget before anything is registered.
if (typeof window !== 'undefined') window.XConWidgets = XConWidgets;
