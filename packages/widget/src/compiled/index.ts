/**
 * What the code that `@vitrine/tools` writes imports. Not for users: any release may change this entry.
 * A name that the main entry has too does less here, and a build takes it where the rest is not used.
 *
 * @packageDocumentation
 */
import { run } from '../run';

export * from '@vitrine/template/internal';
export { runTimeStyles } from '../rendering/run-time-renderer';
export { shallowProperty as xproperty } from '../state/xproperty';
export { compiledStyles, Widget } from './compiled-widget';

export const XConBootstrap = { run };
