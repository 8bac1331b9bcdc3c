/** Such a document runs no script and loads nothing. */
export function parseHtml(html: string): HTMLElement {
  return new DOMParser().parseFromString(`<body>${html}`, 'text/html').body;
}

export function tidy(text: string | null | undefined): string {
  return (text ?? '').replace(/\s+/g, ' ').trim();
}

export function textOfHtml(html: string): string {
  const body = parseHtml(html.replace(/<\/?(p|br|div|li|td|h\d)\b/gi, ' $&'));
  body
    .querySelectorAll('script, style, figcaption')
    .forEach((node) => node.remove());
  return tidy(body.textContent);
}

export function decodeEntities(text: string): string {
  return text.replace(
    /&#?\w+;/g,
    (entity) => parseHtml(entity).textContent ?? entity,
  );
}

/** Mends what feeds often get wrong: HTML's entities, a bare "&", and control characters. */
function mend(xml: string): string {
  const asNumbers = (text: string): string =>
    Array.from(text, (character) => `&#${character.codePointAt(0)};`).join('');
  return xml
    .replace(/[^\t\n\r -\ufffd]/g, '')
    .replace(/<!\[CDATA\[[^]*?]]>|&(#?\w+;)?/g, (found) =>
      found.startsWith('<') ? found : asNumbers(decodeEntities(found)),
    );
}

/** The root element, or `undefined` if `text` is not XML. */
export function parseXml(text: string): Element | undefined {
  const parse = (xml: string): Element | undefined => {
    const parsed = new DOMParser().parseFromString(xml.trim(), 'text/xml');
    return parsed.querySelector('parsererror')
      ? undefined
      : parsed.documentElement;
  };
  return parse(text) ?? parse(mend(text));
}
