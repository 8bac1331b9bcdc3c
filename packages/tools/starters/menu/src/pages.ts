import type { Dish } from './read-menu';

/** A section, or as much of it as fits into one column. */
export interface Group {
  section: string;
  dishes: Dish[];
}

export type Page = Group[][];

/** Fills columns of `rows` rows. A heading takes a row, and never ends a column. */
export function paginate(
  dishes: Dish[],
  rows: number,
  columnsPerPage: number,
): Page[] {
  const columns: Group[][] = [];
  let free = 0;
  for (const section of new Set(dishes.map((dish) => dish.section))) {
    const left = dishes.filter((dish) => dish.section === section);
    const heading = section ? 1 : 0;
    // A section that fits into one column is not split.
    if (left.length + heading > free && left.length + heading <= rows) free = 0;
    while (left.length) {
      if (free <= heading) {
        columns.push([]);
        free = Math.max(rows, 2);
      }
      const group = { section, dishes: left.splice(0, free - heading) };
      columns[columns.length - 1].push(group);
      free -= heading + group.dishes.length;
    }
  }
  const pages: Page[] = [];
  while (columns.length) pages.push(columns.splice(0, columnsPerPage));
  return pages;
}
