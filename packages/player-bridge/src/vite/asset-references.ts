/** A URL that the browser will load, and the range of the source that spells it. */
export interface Reference {
  url: string;
  start: number;
  end: number;
}

const attributePattern = /([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?/dg;
const tagPattern = /<!--[^]*?-->|<([a-z][^\s/>]*)((?:"[^"]*"|'[^']*'|[^"'>])*)>/dgi;
const cssUrlPattern =
  /\/\*[^]*?\*\/|@namespace[^;]*|(?:\burl\(\s*|@import\s*(?=["']))("[^"]*"|'[^']*'|&quot;.*?&quot;|[^\s"')]+)|"[^"\n]*"|'[^'\n]*'/dgi;
const rawTextTags = /^(script|style|textarea)$/;
const loadedLinks = /\brel\s*=\s*["']?[^"'>]*\b(stylesheet|icon|preload|modulepreload|manifest)\b/i;

export function isRemote(url: string): boolean {
  return /^(https?:)?\/\/[^/]/i.test(url);
}

/** Whether `url` names a file of the project, as opposed to a server, inline data, a fragment or a binding. */
export function isLocal(url: string): boolean {
  return !/^([a-z][a-z\d+.-]*:|\/\/|#|\?|$)|\{\{/i.test(url);
}

/** The `url()` and `@import` targets of `css`. `offset` is where it starts in the source. */
export function cssReferences(css: string, offset = 0): Reference[] {
  return [...css.matchAll(cssUrlPattern)].flatMap((match) => {
    if (!match[1]) return [];
    const [, quote = '', url = match[1]] = /^(["']|&quot;)(.*)\1$/.exec(match[1]) ?? [];
    const start = offset + match.indices![1]![0] + quote.length;
    return { url, start, end: start + url.length };
  });
}

/** What `markup` loads: images, media, frames, stylesheets, and the URLs of its own CSS. Links do not count. */
export function markupReferences(markup: string): Reference[] {
  const references: Reference[] = [];
  const tags = new RegExp(tagPattern);
  for (let tag; (tag = tags.exec(markup));) {
    if (!tag[1]) continue;
    const name = tag[1].toLowerCase();
    for (const attribute of tag[2].matchAll(attributePattern)) {
      references.push(...attributeReferences(name, tag[2], attribute, tag.indices![2]![0]));
    }
    if (rawTextTags.test(name)) {
      const [text] = markup.slice(tags.lastIndex).split(new RegExp(`</${name}`, 'i'), 1);
      if (name === 'style') references.push(...cssReferences(text, tags.lastIndex));
      tags.lastIndex += text.length;
    }
  }
  return references;
}

function attributeReferences(
  tag: string,
  attributes: string,
  attribute: RegExpMatchArray,
  offset: number,
): Reference[] {
  const group = [2, 3, 4].find((index) => attribute[index]);
  if (!group) return [];
  const name = attribute[1].toLowerCase();
  const value = attribute[group];
  const start = offset + attribute.indices![group]![0];

  if (name === 'style') return cssReferences(value, start);
  if (name === 'srcset') {
    return [...value.matchAll(/([^\s,]\S*?)(?:,+(?:\s|$)|$|\s[^,]*)/g)].map(({ 1: url, index }) => ({
      url,
      start: start + index,
      end: start + index + url.length,
    }));
  }
  if (!isLoaded(tag, name, attributes)) return [];
  return [{ url: value.trim().replaceAll('&amp;', '&'), start, end: start + value.length }];
}

function isLoaded(tag: string, attribute: string, attributes: string): boolean {
  if (attribute === 'src') return /^(img|source|video|audio|track|input|embed|iframe|script)$/.test(tag);
  if (attribute === 'href' || attribute === 'xlink:href') {
    return /^(image|feimage|use)$/.test(tag) || (tag === 'link' && loadedLinks.test(attributes));
  }
  return (attribute === 'poster' && tag === 'video') || (attribute === 'data' && tag === 'object');
}
