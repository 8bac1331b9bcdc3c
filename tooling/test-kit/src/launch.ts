import { chromium, type Browser } from 'playwright-core';
import { findChromium } from './find-browser.js';

export function launchChromium(args: string[] = []): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) {
    throw new Error(
      'No Chrome or Chromium was found. Run `npm test`, which obtains one, or set CHROME_PATH.',
    );
  }
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic', ...args] });
}
