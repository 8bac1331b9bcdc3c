import { connectPlayer } from '@vitrine/player-bridge';
import { simulatePlayer } from '@vitrine/player-bridge/testing';
import { expect, test, vi } from 'vitest';
import { Prop, registerService, ServiceRegistry, Widget, xinject, xsingleton } from '../index';
import { useCleanPage } from '../test-support/page';
import { mountWidget, resetWidgets } from './index';

useCleanPage();

test("mocks win over the widget's providers, reach real services, and stay out of the registry", async () => {
  @xsingleton()
  class Menu {
    @xinject('url') url;
  }
  registerService(Menu);
  @Widget({
    selector: '.w',
    template: '{{ menu.url }} {{ own }}',
    providers: [{ token: 'own', useValue: 'real' }],
  })
  class Board {
    @xinject(Menu) menu;
    @xinject('own') own;
  }
  const mount = (useValue) =>
    mountWidget(Board, { providers: ['url', 'own'].map((token) => ({ token, useValue })) });
  const [first, second] = [await mount('a'), await mount('b')];
  expect([first.root.textContent, second.root.textContent]).toEqual(['a a', 'b b']);
  expect(first.get(Menu)).toBe(first.instance.menu);
  expect(ServiceRegistry.getInstance().hasService('url')).toBe(false);
  first.destroy();
  expect(document.body.children).toHaveLength(1);
  resetWidgets();
  expect(document.body.children).toHaveLength(0);
});

test('props, attributes, content, context and a player reach the widget', async () => {
  @Widget({
    selector: '[data-board]',
    encapsulation: 'shadow',
    template: '{{ rows.length }} {{ size }} {{ xctx.width }}<slot></slot>',
  })
  class Board {
    @Prop() rows = [];
    @Prop() size = 0;
    onPlayerStart = vi.fn();
    onWidgetResize = vi.fn();
  }
  const simulator = simulatePlayer();
  const { root, host, instance, updateContext } = await mountWidget(Board, {
    props: { rows: [1] },
    attributes: { size: '2' },
    content: '<b>slotted</b>',
    context: { width: 3 },
    player: connectPlayer({ host: simulator.host }),
  });
  simulator.play();
  expect([root.textContent, host.textContent]).toEqual(['1 2 3', 'slotted']);
  updateContext({ width: 4 });
  expect([instance.onPlayerStart.mock.calls.length, instance.onWidgetResize.mock.calls.length]).toEqual([
    1, 1,
  ]);
});

test('an error during start-up rejects, and leaves nothing behind', async () => {
  @Widget({ selector: '.w', template: '{{ absent }}' })
  class Board {}
  await expect(mountWidget(Board)).rejects.toThrow('"absent" is not defined');
  expect(document.body.innerHTML).toBe('');
});
