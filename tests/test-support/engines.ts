import { availableBrowser } from '@vitrine/test-kit/find-browser';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export type Engine = Parameters<typeof availableBrowser>[0];

const chromiumFlags = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--remote-debugging-port=0',
  '--window-size=1280,720',
  // Root cannot use the sandbox, and the builds from npm come without one. They open only the tests' own pages.
  '--no-sandbox',
];

// Keeps a new profile from calling home.
const firefoxPreferences = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'app.update.enabled': false,
};

/** An empty profile, until the test ends. */
export function createProfile() {
  const profile = mkdtempSync(join(tmpdir(), 'vitrine-profile-'));
  // The hooks run last first, so the browsers have ended by then.
  onTestFinished(() => rm(profile, { recursive: true, force: true, maxRetries: 10 }));
  return profile;
}

/**
 * Opens `url`, until `quit` is called or the test ends. Playwright drives neither Chromium 64 nor a stock Firefox.
 * `crashed` rejects if the browser ends by itself; `debuggingPort` resolves for Chromium only.
 */
export function launch(engine: Engine, url: string, profile = createProfile()) {
  const preferences = Object.entries(firefoxPreferences).map(
    ([name, value]) => `user_pref("${name}", ${value});`,
  );
  if (engine === 'Firefox') writeFileSync(join(profile, 'user.js'), preferences.join('\n'));
  const flags =
    engine === 'Firefox'
      ? ['--headless', '--no-remote', '--profile', profile]
      : [...chromiumFlags, `--user-data-dir=${profile}`];
  const browser = spawn(availableBrowser(engine)!, [...flags, url], { stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(browser, 'close');
  const quit = async () => {
    browser.kill();
    await exited;
  };
  onTestFinished(quit);

  let output = '';
  const debuggingPort = new Promise<number>((resolve) => {
    browser.stderr.on('data', (chunk) => {
      const port = /ws:\/\/127\.0\.0\.1:(\d+)\//.exec((output += chunk))?.[1];
      if (port) resolve(Number(port));
    });
  });
  const crashed = exited.then((): never => {
    throw new Error(`${engine} ended early:\n${output}`);
  });
  crashed.catch(() => {});
  return { debuggingPort, crashed, quit };
}
