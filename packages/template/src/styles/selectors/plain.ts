// Nearly all selectors of a large sheet are about the inside of the widget alone. They are told apart by their text,
// because parsing them would take longer than the browser needs for the whole sheet.
import type { Simple } from './parse';

const SPECIAL_WORD = /:host|:root|:scope|theme|(?:^|[^\w.#-])(?:html|body|slot)/i;
/** Escapes, strings, `&`, and brackets that hold more than one compound. */
const INTRICATE = /[\\"'&]|\([^)]*[\s>+~,(]|\[[^\]]*[\s,:]/;
const INCOMPLETE = /(?:^|[,>+~])\s*(?:[,>+~]|$)/;
const SUBJECT_END = /::|:(?:before|after|first-line|first-letter)(?![\w-])|[ \t\n]*$/i;

/** Makes a test of whether the only reading of each selector in a list is as it stands, inside the host. */
export function plainTest(own: Simple[][]): (list: string) => boolean {
  const ownWords = own.map(([{ name }]) => /[\w-]+|$/.exec(name)![0]);
  const other = new RegExp(
    [SPECIAL_WORD.source, INTRICATE.source, INCOMPLETE.source, ...ownWords].join('|'),
    'i',
  );
  return (list) => !other.test(list);
}

/** Adds `marker` to the last compound of each selector in a plain list. */
export function markPlain(list: string, marker: string): string {
  return list
    .split(',')
    .map((selector) => selector.replace(SUBJECT_END, `${marker}$&`))
    .join();
}
