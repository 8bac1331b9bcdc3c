import { connectPlayer } from '@vitrine/player-bridge';
import { simulatePlayer } from '@vitrine/player-bridge/testing';
import { mountWidget, resetWidgets } from '@vitrine/widget/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { NewsFeed } from '../src/news-feed';
import { readFeed } from '../src/read-feed';
import { settings } from '../src/settings';

afterEach(() => {
  resetWidgets();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

async function play(config: object) {
  vi.useFakeTimers();
  const simulator = simulatePlayer({ config });
  const player = connectPlayer({ host: simulator.host, settings });
  simulator.play();
  const { root } = await mountWidget(NewsFeed, { player });
  await vi.advanceTimersByTimeAsync(1000);
  return root;
}

test('the stories take turns', async () => {
  const root = await play({ seconds: 5 });
  expect(root.textContent).toContain('The lighthouse');
  await vi.advanceTimersByTimeAsync(6000);
  expect(root.textContent).toContain('Forty boats');
});

test('a page that is no feed gives the error screen', async () => {
  vi.stubGlobal('fetch', async () => new Response('<html>Log in</html>'));
  const root = await play({ feed: 'https://example.com/news' });
  expect(root.textContent).toContain('not a whole RSS or Atom feed');
});

test('Atom is read, and its text stays text', () => {
  const atom = `<feed xmlns="http://www.w3.org/2005/Atom"><title>Blog</title>
    <entry><title>The &lt;b> tag</title><updated>1970-01-01T00:00:01Z</updated>
    <content type="html">&lt;p>One&lt;/p>&lt;p>Two&lt;img src="a.png"></content>
    </entry></feed>`;
  expect(readFeed(atom, 'https://example.com/feed').stories).toEqual([
    {
      title: 'The <b> tag',
      summary: 'One Two',
      picture: 'https://example.com/a.png',
      time: 1000,
    },
  ]);
});

test('RSS with common slips is read', () => {
  const rss = `\n<?xml version="1.0"?><rss><channel><item>
    <title>Fish & chips&nbsp;at the caf&eacute;\v</title></item></channel></rss>`;
  expect(readFeed(rss).stories[0].title).toBe('Fish & chips at the café');
});
