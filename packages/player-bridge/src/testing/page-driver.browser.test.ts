import { bundle, usePage } from '@vitrine/test-kit';
import { describe, expect, it } from 'vitest';

const source = `
  import { connectPlayer } from '@vitrine/player-bridge';
  import { simulatePlayer } from '@vitrine/player-bridge/testing';
  const openFrame = (src, properties) => new Promise((resolve) => {
    const frame = Object.assign(document.createElement('iframe'), properties, { src, onload: () => resolve(frame) });
    document.body.append(frame);
  });
  Object.assign(window, { connectPlayer, simulatePlayer, openFrame });`;

const routes = {
  '/app': '<body><script src="/app.js"></script>',
  '/app.js': await bundle(`
    import { connectPlayer } from '@vitrine/player-bridge';
    const player = (window.player = connectPlayer());
    player.on('init', ({ title }) => (document.body.textContent = title));
    player.after(20, player.exit);`),
  '/plain': '<script src="/plain.js"></script>',
  '/plain.js': `function show_widget() { throw 'broken'; }`,
};

describe('the simulated player, driving a page', () => {
  const current = usePage(source, { routes });
  const run = (body: string) => current.page.evaluate(`(async () => { ${body} })()`);

  it('plays a playlist of iframes, preloading the next', async () => {
    const log = await run(`
      const log = [];
      const preload = async (title, onExit) => {
        const target = await openFrame('/app');
        const onCall = ({ call }) => log.push(title + ' ' + call);
        const simulator = simulatePlayer({ target, config: { title }, onCall, onExit });
        simulator.step();
        log.push(target.contentDocument.body.textContent + ' rendered');
        return simulator;
      };
      let done;
      const first = await preload('A', () => (first.finish(), second.play()));
      const second = await preload('B', () => done());
      await new Promise((resolve) => ((done = resolve), first.play()));
      return log;`);
    expect((log as string[]).join(', ')).toBe(
      'A init, A rendered, B init, B rendered, A show, A start, A exit, A hide, A stop, B show, B start, B exit',
    );
  });

  it('records hooks that are missing or throw', async () => {
    const timeline = await run(`
      const simulator = simulatePlayer({ target: (await openFrame('/plain')).contentWindow });
      simulator.play();
      return simulator.timeline.value;`);
    expect(timeline).toMatchObject([
      { call: 'init', missing: true },
      { call: 'show', error: 'broken' },
      { call: 'start', missing: true },
    ]);
  });

  it('drives its own window by default, and puts exit_widget back', async () => {
    const result = await run(`
      window.exit_widget = 'before';
      const [player, simulator] = [connectPlayer(), simulatePlayer()];
      simulator.play();
      player.exit();
      simulator.dispose();
      return [player.phase.value, simulator.exits.value, exit_widget];`);
    expect(result).toEqual(['playing', 1, 'before']);
  });

  it('explains a frame that it cannot reach', async () => {
    const step = run(
      `simulatePlayer({ target: await openFrame('/plain', { sandbox: 'allow-scripts' }) }).step();`,
    );
    await expect(step).rejects.toThrow(/same-origin iframe/);
  });
});
