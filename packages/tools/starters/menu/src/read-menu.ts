import { parse } from 'papaparse';
import { readTime } from './times';

export interface Dish {
  section: string;
  name: string;
  description: string;
  /** As it was typed. */
  price: string;
  /** Minutes after midnight. */
  from: number;
  until: number;
  soldOut: boolean;
}

/** What each column may be called, in lower case and with only its letters. */
const HEADINGS: Record<keyof Dish, RegExp> = {
  section: /^(section|category|course|kategorie|categorie|categoria)$/,
  name: /^((item|dish|product)?name|dish|item|product|gericht|nom|plat|nombre|plato)$/,
  description: /^(description|details|beschreibung|descripcion)$/,
  price: /^(price|cost|preis|prix|precio)$/,
  from: /^((available)?from|start|von|ab|de|desde)$/,
  until: /^((available)?(until|to)|end|bis|a|hasta)$/,
  soldOut: /^(soldout|ausverkauft|epuise|agotado)$/,
};
const NO = /^(|-|0|n|no|false|nein|falsch|non|faux|falso)$/i;

function columnOf(cells: string[], field: keyof Dish): number {
  return cells.findIndex((cell) =>
    HEADINGS[field].test(
      cell
        .toLowerCase()
        .normalize('NFD')
        .replace(/\(.*\)|[^a-z]/g, ''),
    ),
  );
}

function isHeader(cells: string[]): boolean {
  return columnOf(cells, 'name') >= 0 && columnOf(cells, 'price') >= 0;
}

/** The right separator is the one that gives a header. A title row would mislead a guess. */
function readRows(text: string): string[][] {
  const lines = text.normalize().replace(/\r\n?/g, '\n').replace(/\0/g, '');
  for (const delimiter of [',', ';', '\t', '|']) {
    const { data, errors } = parse(lines, { delimiter, newline: '\n' });
    if (!data.some(isHeader)) continue;
    if (errors.length) {
      throw new Error(
        `Row ${errors[0].row + 1} has a stray quotation mark. Export the sheet again.`,
      );
    }
    return data.map((cells) =>
      cells.map((cell) => cell.replace(/\s+/g, ' ').trim()),
    );
  }
  // Throwing keeps the last good menu when a login page comes back instead.
  throw new Error(
    'No row has the headings Name and Price. Check that the address gives the sheet as CSV.',
  );
}

function readDish(cells: string[], header: string[], row: number): Dish {
  if (cells.slice(header.length).some(Boolean)) {
    throw new Error(
      `Row ${row} has more cells than headings. Put quotation marks around a cell with a comma.`,
    );
  }
  const cell = (field: keyof Dish): string =>
    cells[columnOf(header, field)] ?? '';
  if (/^#(N\/A|[A-Z/0]+[!?])$/.test(cell('price'))) {
    throw new Error(
      `Row ${row}: the price is ${cell('price')}. Mend its formula.`,
    );
  }
  const time = (field: 'from' | 'until'): number => {
    const minutes = readTime(cell(field) || '0:00');
    if (minutes !== undefined) return minutes;
    throw new Error(
      `Row ${row}: "${cell(field)}" is not a time of day. Write it like 17:30.`,
    );
  };
  return {
    section: cell('section'),
    name: cell('name'),
    description: cell('description'),
    price: cell('price'),
    from: time('from'),
    until: time('until'),
    soldOut: !NO.test(cell('soldOut')),
  };
}

export function readMenu(text: string): Dish[] {
  const rows = readRows(text);
  const start = rows.findIndex(isHeader);
  const dishes: Dish[] = [];
  let section = '';
  rows.forEach((cells, index) => {
    if (index < start || isHeader(cells)) return;
    const dish = readDish(cells, rows[start], index + 1);
    const typed = dish.section || section;
    // "Drinks" and "DRINKS" are one section.
    section =
      dishes.find(
        (other) => other.section.toLowerCase() === typed.toLowerCase(),
      )?.section ?? typed;
    if (dish.name) dishes.push({ ...dish, section });
  });
  const price = columnOf(rows[start], 'price');
  if (!dishes.length && rows.slice(start + 1).some((cells) => cells[price])) {
    throw new Error(
      'The sheet has prices but no names. Fill in the column Name.',
    );
  }
  return dishes;
}
