import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const windowsFolders = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
  (name) => process.env[name] ?? [],
);

/**
 * @param {string} variable
 * @param {string[]} commands
 * @param {string[]} usualPlaces
 * @returns {string | undefined}
 */
function find(variable, commands, usualPlaces) {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) {
    throw new Error(
      `${variable} is "${chosen}", which does not exist. Point it at the browser's executable, or unset it.`,
    );
  }
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return chosen || [...onPath, ...usualPlaces].find(existsSync);
}

export function findChromium() {
  return find(
    'CHROME_PATH',
    ['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser', 'chrome'],
    [
      '/opt/google/chrome/chrome',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      ...windowsFolders.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
    ],
  );
}

export function findFirefox() {
  return find(
    'FIREFOX_PATH',
    ['firefox-esr', 'firefox'],
    [
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      ...windowsFolders.map((folder) => join(folder, 'Mozilla Firefox/firefox.exe')),
    ],
  );
}
