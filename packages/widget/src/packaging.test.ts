// @vitest-environment node
import { bundle } from '@vitrine/test-kit';
import { expect, test } from 'vitest';
import * as api from './index';
import { resetWidgets } from './testing';

test('it imports, registers and runs without a DOM', async () => {
  class Board {}
  api.registerWidget('.w', Board);
  await api.XConBootstrap.run({ widgets: [Board] });
  expect([api.XConWidgets.getWidgets(), 'XConWidgets' in globalThis]).toEqual([['.w'], false]);
  resetWidgets({ unregister: true });
  expect(api.XConWidgets.getWidgets()).toEqual([]);
});

test.each([
  ['Prop', 'read-only inside'],
  ['Watch', '@Watch('],
  ['xcomputed', 'cannot have a setter'],
  ['xinject', 'no provider for'],
  ['xevent', 'CustomEvent'],
  ['defineElement', 'customElements'],
  ['html', 'A hole cannot be'],
  ['ServiceRegistry', 'clearScope'],
  ['PLAYER', 'whilePlaying'],
])('%s is in a bundle only when imported', async (name, trace) => {
  const build = (extra: string) =>
    bundle(`export { Widget, xproperty, XConBootstrap, ${extra} } from '@vitrine/widget'`, {
      minify: true,
      format: 'esm',
    });
  expect([(await build('')).includes(trace), (await build(name)).includes(trace)]).toEqual([false, true]);
});
