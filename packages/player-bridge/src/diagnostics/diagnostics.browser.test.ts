import { usePage } from '@vitrine/test-kit';
import { describe, expect, it } from 'vitest';

const current = usePage(
  `import * as bridge from '@vitrine/player-bridge';
  import { onError, reportError } from '@vitrine/reactivity';
  const settings = bridge.defineSettings({
    title: { type: 'text' }, apiKey: { type: 'secret' }, feed: { type: 'url', required: true }, debug: { type: 'boolean' },
  });
  Object.assign(window, bridge, { onError, reportError, player: bridge.connectPlayer({ settings }) });
  window.panel = () => document.querySelector('[data-vitrine-diagnostics]');`,
  { policy: "script-src 'self'; style-src 'none'" },
);
const run = (code: string) => current.page.evaluate<any>(`{ ${code} }`);
const readPanel = () => run(`panel()?.innerText.replace(/\\s+/g, ' ')`);
const pollPanel = () => expect.poll(readPanel, { timeout: 10_000 });

describe('showDiagnostics', () => {
  it('says why a screen is empty, without a secret, and with text as text', async () => {
    await run('showDiagnostics(player)');
    await pollPanel().toContain('Phase loading: the player has not sent its settings');
    await run(`
      player.resource(() => 'x'.repeat(2e5), { key: 'weather' });
      player.resource(() => Promise.reject(new Error('Status 401 for ' + player.settings.value.feed)), {
        key: () => player.settings.value.feed,
      });
      init_widget({ titel: 'x', title: '<img src=x>', apiKey: 'hunter2', feed: 'https://ann:hunter3@example.com/?hunter2' });
      start_widget();
      reportError(new Error('Broken with hunter2'))`);
    await pollPanel().toContain('Large values 1 kept, 201 kB');
    const text = await readPanel();
    expect(text).toContain('Phase playing');
    expect(text).toMatch(/weather \d+ s old .*no value. Status 401 for https:\/\/ann:•••@example.com\/\?•••/);
    expect(text).toContain('title <img src=x> apiKey •••');
    expect(text).toContain('Broken with •••');
    expect(text).toContain('setting "titel": there is no such setting');
    expect(text).not.toContain('hunter');
  });

  it('with `when`, collects errors unseen, passes each on once, and ends without a trace', async () => {
    await run(`
      window.heard = [];
      window.warn = console.warn = (text) => heard.push(text);
      onError((error) => heard.push(error.message));
      window.end = showDiagnostics(player, { when: () => player.settings.value.debug });
      reportError(new Error('first'));
      reportError(new Error('second'));
      console.warn('[vitrine] third')`);
    expect(await run('panel()')).toBeNull();
    await run(`init_widget({ feed: '/feed', debug: 'on' })`);
    await pollPanel().toMatch(/third .* second .* first/);
    await run('end()');
    expect(await run('[panel(), console.warn === warn, heard]')).toEqual([
      null,
      true,
      ['first', 'second', '[vitrine] third'],
    ]);
  });

  it('hides what looks like a secret if no declaration says', async () => {
    await run(`showDiagnostics(connectPlayer());
      init_widget({ feed: '/feed', token: 'hunter2', login: { password: 'hunter3' }, player_params: { auth_token: 'hunter4' } })`);
    await pollPanel().toContain('feed /feed token ••• login {"password":"•••"}');
    expect(await readPanel()).not.toContain('hunter');
  });

  it.each([
    [1920, 1080],
    [320, 480],
  ])('fits a screen of %i × %i, however much there is to say', async (width, height) => {
    await current.page.setViewportSize({ width, height });
    await run(`
      for (let index = 0; index < 40; index++) player.resource(() => Promise.reject('long'.repeat(200) + index));
      init_widget({ title: 'word '.repeat(500), feed: '/feed' });
      showDiagnostics(player)`);
    await pollPanel().toMatch(/Small values.*and \d+ more/);
    const sizes = await run('const { scrollWidth, scrollHeight } = panel(); [scrollWidth, scrollHeight]');
    expect(sizes).toEqual([width, height]);
  });
});
