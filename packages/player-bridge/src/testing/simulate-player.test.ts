// @vitest-environment node
import { describe, expect, it, vi } from 'vitest';
import { defineSettings } from '../index';
import { fail, simulate } from '../test-support/setup';
import { simulatePlayer } from './index';

describe('the simulated player, without a DOM', () => {
  it('steps through one showing after another', () => {
    const { player, simulator } = simulate();
    const steps = Array.from({ length: 6 }, () => `${simulator.step()}:${player.phase.value}`);
    expect(steps.join(' ')).toBe(
      'init:preloaded show:shown start:playing hide:hidden stop:stopped show:shown',
    );
    simulator.init({ again: true });
    expect(simulator.next.value).toBe('start');
    simulator.finish();
    expect(player.phase.value).toBe('stopped');
  });

  it('sends its config and context', () => {
    const settings = defineSettings({ tint: { type: 'color' } });
    const { player, simulator } = simulate({ settings }, { config: { tint: 'teal' } });
    simulator.play();
    simulator.updateContext({ width: 10 });
    simulator.updateContext({ isEdit: true });
    expect([player.settings.value, player.context.value]).toEqual([
      { tint: 'teal' },
      { width: 10, isEdit: true },
    ]);
  });

  it('keeps the token off its timeline, and the timeline bounded', () => {
    const { simulator } = simulate();
    const config = { a: 1, player_params: { auth_token: 'secret' } };
    for (const given of [config, JSON.stringify(config)]) simulator.init(given);
    expect(simulator.timeline.value.map((entry) => entry.config)).toEqual([{ a: 1 }, { a: 1 }]);
    for (let index = 0; index < 1200; index++) simulator.step();
    expect(simulator.timeline.value).toHaveLength(1000);
  });

  it('simulates a reload with shared storage', async () => {
    const storage = new Map();
    const open = (load) => {
      const { player, simulator } = simulate({}, { storage });
      simulator.init();
      return player.resource(load, { key: 'news' });
    };
    open(() => 'kept');
    await vi.waitFor(() => expect(storage.size).toBe(1));
    const { data } = open(() => fail('offline'));
    await vi.waitFor(() => expect(data.value).toBe('kept'));
  });

  it('does nothing after dispose', () => {
    const { player, simulator } = simulate();
    simulator.dispose();
    simulator.play();
    expect([player.phase.value, simulator.timeline.value]).toEqual(['loading', []]);
  });

  it('says when it has nothing to call', () => {
    expect(simulatePlayer().play).toThrow(/there is no page to call/);
  });
});
