import { beforeEach, expect, test, vi } from 'vitest';
import { defineElement, XConBootstrap, XConWidgets } from '../index';
import { find, macrotask, start, useCleanPage } from '../test-support/page';

useCleanPage();

let warnings: string[];
let Clock;
let Badge;
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
  [Clock, Badge] = [class Clock {}, class Badge {}];
  XConWidgets.registerWidget('.clock', Clock, { template: '' });
  XConWidgets.registerWidget('.badge', Badge, { template: '' });
});

test('a page on which nothing starts is explained, once', async () => {
  await start('<div class="clcok"></div>', { widgets: [Clock, Badge] });
  await XConBootstrap.run({ widgets: [Clock] });
  await macrotask();
  expect(warnings).toEqual([
    expect.stringMatching(
      /^\[vitrine\] run: no element matches ".clock" \(\w+\) or ".badge" \(\w+\), so no widget/,
    ),
  ]);
});

test.each<[string, () => unknown]>([
  ['auto-scan is on', () => XConBootstrap.setupAutoScan()],
  ['an element is added at once', () => (find('p').className = 'clock')],
  ['one is started by hand', () => XConWidgets.activateWidget(Clock, find('p'))],
  ['it is a custom element', () => defineElement(Clock, 'late-clock')],
])('there is no alarm if %s', async (_, action) => {
  await start('<p></p>', { widgets: [Clock] });
  action();
  await macrotask();
  expect(warnings).toEqual([]);
});

test.each([
  ['another widget has started', '<p class="badge"></p>', () => [Clock]],
  ['none is listed', '<p></p>', () => []],
])('nor if %s', async (_, markup, widgets) => {
  await start(markup, { widgets: widgets() });
  await macrotask();
  expect(warnings).toEqual([]);
});
