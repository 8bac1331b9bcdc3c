import { readFeed, type Feed } from './read-feed';
import xml from './sample/feed.xml?raw';

const pictures = import.meta.glob<string>('./sample/*.svg', {
  eager: true,
  import: 'default',
});

export function sampleFeed(): Feed {
  const feed = readFeed(xml);
  for (const story of feed.stories) {
    story.picture = pictures[`./sample/${story.picture}`] ?? '';
  }
  return feed;
}
