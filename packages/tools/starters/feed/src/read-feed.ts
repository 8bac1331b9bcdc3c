import {
  decodeEntities,
  parseHtml,
  parseXml,
  textOfHtml,
  tidy,
} from './markup';

export interface Story {
  title: string;
  summary: string;
  picture: string;
  /** Milliseconds since 1970, if the feed gives a date. */
  time?: number;
}

export interface Feed {
  title: string;
  stories: Story[];
}

/** The first child with text, trying the names in their order. */
function child(parent: Element, ...names: string[]): Element | undefined {
  const filled = [...parent.children].filter((element) =>
    tidy(element.textContent),
  );
  const prefix = parent.prefix ? `${parent.prefix}:` : '';
  return names
    .map((name) =>
      filled.find(
        ({ tagName }) => tagName === name || tagName === prefix + name,
      ),
    )
    .find(Boolean);
}

/** Atom says whether an element holds text or HTML. In RSS only titles are text. */
function textOf(element: Element | undefined): string {
  if (!element) return '';
  const text = element.textContent ?? '';
  if (element.children.length) return textOfHtml(element.innerHTML);
  if (element.namespaceURI?.endsWith('/Atom')) {
    return element.getAttribute('type') === 'html'
      ? textOfHtml(text)
      : tidy(text);
  }
  return element.localName === 'title'
    ? tidy(decodeEntities(text))
    : textOfHtml(text);
}

function attachedPicture(item: Element): string | undefined {
  const pictures = [...item.querySelectorAll('*')].filter((element) => {
    const kind = element.getAttribute('medium') ?? element.getAttribute('type');
    const isAttached =
      element.hasAttribute('url') ||
      element.getAttribute('rel') === 'enclosure';
    const mayBePicture =
      /^(content|thumbnail)$/.test(element.localName) ||
      /\.(jpe?g|png|gif|webp|svg)\b/i.test(element.getAttribute('url') ?? '');
    return isAttached && (kind ? kind.startsWith('image') : mayBePicture);
  });
  const widthOf = (element: Element): number =>
    Number(element.getAttribute('width')) ||
    (element.localName === 'thumbnail' ? 0 : 1000);
  const [widest] = pictures.sort((a, b) => widthOf(b) - widthOf(a));
  return (
    widest?.getAttribute('url') ?? widest?.getAttribute('href') ?? undefined
  );
}

function pictureInText(item: Element): string | undefined {
  const html = ['content:encoded', 'content', 'description', 'summary'].map(
    (name) => child(item, name)?.textContent,
  );
  // A picture of one pixel counts readers.
  const selector = 'img[src]:not([width="1"])';
  const image =
    item.querySelector(selector) ??
    parseHtml(html.join(' ')).querySelector(selector);
  return image?.getAttribute('src') ?? undefined;
}

function pictureOf(item: Element, base?: string): string {
  const address = tidy(attachedPicture(item) ?? pictureInText(item));
  if (!address || !base) return address;
  try {
    return new URL(address, base).href;
  } catch {
    // A story is worth showing without its picture.
    return '';
  }
}

function readStory(item: Element, base?: string): Story {
  const title = textOf(child(item, 'title'));
  const summary = textOf(
    child(item, 'description', 'summary', 'content:encoded', 'content'),
  );
  const date = child(item, 'pubDate', 'published', 'dc:date', 'updated');
  const time = Date.parse(tidy(date?.textContent));
  return {
    title: title || summary,
    summary: title && summary !== title ? summary : '',
    picture: pictureOf(item, base),
    ...(isNaN(time) ? {} : { time }),
  };
}

/**
 * Reads RSS 1, RSS 2 or Atom. `base` is the feed's address. It throws for
 * anything else, so that a hotel's login page never replaces the stories.
 */
export function readFeed(text: string, base?: string): Feed {
  const root = parseXml(text);
  if (!root || !/^(rss|RDF|feed)$/.test(root.localName)) {
    throw new Error(
      'The answer is not a whole RSS or Atom feed. Check the feed address.',
    );
  }
  return {
    title: textOf(child(child(root, 'channel') ?? root, 'title')),
    stories: [...root.querySelectorAll('*')]
      .filter(({ localName }) => localName === 'item' || localName === 'entry')
      .map((item) => readStory(item, base))
      .filter(({ title }) => title),
  };
}
