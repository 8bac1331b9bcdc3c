// The card is the one in docs/sharing-a-page.md, taken from that page as it stands. The calls and their order are
// those of hui-card in Home Assistant's front end.
import { launchChromium } from '@vitrine/test-kit';
import { availableBrowser } from '@vitrine/test-kit/find-browser';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { root } from '../scripts/packages.js';
import { bundleBuilt } from './test-support/bundle-built';
import { readMarkdown } from './test-support/markdown';

test.skipIf(!availableBrowser('Chromium'))(
  'the card shows its entity, also after it was hidden',
  async () => {
    const { code } = readMarkdown(join(root, 'docs/sharing-a-page.md')).blocks.find(
      ({ file }) => file === 'light-card.ts',
    )!;
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const problems: string[] = [];
    page.on('console', (message) => problems.push(message.text()));
    page.on('pageerror', (error) => problems.push(error.message));
    await page.addScriptTag({ content: await bundleBuilt(code) });

    const sizes = await page.evaluate(`
    window.calls = [];
    window.hassWith = (desk) => ({ states: { 'light.desk': { state: desk } }, callService: (...call) => calls.push(call) });
    window.view = document.body.attachShadow({ mode: 'open' });
    window.card = document.createElement('light-card');
    card.setConfig(Object.freeze({ type: 'custom:light-card', entity: 'light.desk' }));
    Object.assign(card, { hass: hassWith('off'), layout: 'grid', preview: false });
    [card.getCardSize(), card.getGridOptions()]`);
    const shownAfter = (change: string) =>
      page.evaluate(`${change}; new Promise(requestAnimationFrame).then(() => card.shadowRoot.textContent)`);
    expect(sizes).toEqual([2, { rows: 2, columns: 6 }]);
    expect(await shownAfter('view.append(card)')).toBe('off');
    await page.click('button');
    expect(await shownAfter(`card.hass = hassWith('on')`)).toBe('on');
    expect(await shownAfter('card.remove()')).toBe('');
    expect(await shownAfter(`card.hass = hassWith('off'); view.append(card)`)).toBe('off');
    expect(await shownAfter(`card.setConfig({ entity: 'light.hall' })`)).toBe('Unknown entity');
    expect([await page.evaluate('calls'), problems]).toEqual([
      [['light', 'toggle', { entity_id: 'light.desk' }]],
      [],
    ]);
  },
);
